import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { Readable, type Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { finished, pipeline } from 'node:stream/promises';
import tar from 'tar-stream';
import { BackupError } from './backup-error.js';

const CHECKSUM = 'checksum';

export interface Entry {
  name: string;
  size: number;
  content: AsyncIterable<Buffer> | Iterable<Buffer>;
}

/** Writes a tar file whose last entry is the SHA-256 of all names and contents before it. */
export async function writeArchive(entries: AsyncIterable<Entry>, target: Writable): Promise<void> {
  const pack = tar.pack();
  const hash = createHash('sha256');
  const fill = async (): Promise<void> => {
    for await (const { name, size, content } of entries) {
      await pipeline(hashing(name, content, hash), pack.entry({ name, size, mode: 0o600 }));
    }
    pack.entry({ name: CHECKSUM, mode: 0o600 }, hash.digest('hex'));
    pack.finalize();
  };
  await Promise.all([fill(), pipeline(pack, target)]).finally(() => pack.destroy());
}

/** The caller must read each entry to its end. Damage is found only after the last entry. */
export async function* readArchive(file: string): AsyncGenerator<Entry, void> {
  const extract = tar.extract();
  const source = createReadStream(file).on('error', (error) => extract.destroy(error));
  const hash = createHash('sha256');
  try {
    for await (const entry of source.pipe(extract)) {
      const { name, size } = entry.header;
      if (name !== CHECKSUM)
        yield { name, size, content: hashing(name, entry as AsyncIterable<Buffer>, hash) };
      else if ((await text(entry)) === hash.digest('hex')) return;
    }
  } catch (cause) {
    throw damaged(file, cause);
  } finally {
    source.destroy();
  }
  throw damaged(file);
}

/** Reads the whole file, so that damage is found before anything is written. */
export async function verifyArchive(file: string): Promise<void> {
  try {
    for await (const { content } of readArchive(file)) {
      await finished(Readable.from(content).resume());
    }
  } catch (cause) {
    throw damaged(file, cause);
  }
}

function damaged(file: string, cause?: unknown): BackupError {
  return new BackupError(`${file} is missing, damaged, or not a backup of Crier.`, { cause });
}

async function* hashing(
  name: string,
  content: Entry['content'],
  hash: { update(data: string | Buffer): void },
): AsyncIterable<Buffer> {
  hash.update(`${name}\n`);
  for await (const chunk of content) {
    hash.update(chunk);
    yield chunk;
  }
}
