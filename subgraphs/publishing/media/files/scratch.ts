import { mkdir, mkdtemp, readdir, rm } from 'node:fs/promises';
import path from 'node:path';

const ABANDONED_AFTER_MS = 24 * 3600 * 1000;

/** Local folders for files in hand. Not the system's temporary folder, which is often memory. */
export class Scratch {
  readonly #root: string;
  #firstSweep: Promise<void> | undefined;

  constructor(dataDir: string) {
    this.#root = path.join(dataDir, 'scratch');
  }

  async use<Value>(work: (folder: string) => Promise<Value>): Promise<Value> {
    // A process that runs no jobs would otherwise never clear what its last crash left.
    await (this.#firstSweep ??= this.removeAbandoned().catch((thrown: unknown) => {
      this.#firstSweep = undefined;
      throw thrown;
    }));
    const folder = await mkdtemp(path.join(this.#root, `${Date.now()}-`));
    try {
      return await work(folder);
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
  }

  async removeAbandoned(): Promise<void> {
    await mkdir(this.#root, { recursive: true, mode: 0o700 });
    for (const name of await readdir(this.#root)) {
      const madeAt = Number.parseInt(name, 10);
      if (Date.now() - madeAt > ABANDONED_AFTER_MS) {
        await rm(path.join(this.#root, name), { recursive: true, force: true });
      }
    }
  }
}
