import { mkdir, mkdtemp, readdir, rm } from 'node:fs/promises';
import path from 'node:path';
import { defineService } from '#shared/runtime';

const ABANDONED_AFTER_MS = 24 * 3600 * 1000;

/**
 * Local folders for files that are being received or converted. They are in the data folder,
 * because the system's temporary folder is often held in memory.
 */
export class Scratch {
  readonly #root: string;
  #firstSweep: Promise<void> | undefined;

  constructor(dataDir: string) {
    this.#root = path.join(dataDir, 'scratch');
  }

  async withFolder<Value>(work: (folder: string) => Promise<Value>): Promise<Value> {
    // A process that runs no jobs never runs the clean-up job, so the first use also removes what
    // an earlier crash left behind.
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

export const scratchService = defineService(
  'scratch folders',
  ({ dataDir }) => new Scratch(dataDir),
);
