import { link, readFile, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { codeOf, ConfigError } from '#shared/errors';
import { randomToken } from '#shared/secrets';
import { unlessMissing } from '../system-errors.js';

/** The current secret comes first. Others follow only while a rotation is unfinished. */
export type Secrets = [string, ...string[]];

const fileIn = (dataDir: string): string => path.join(dataDir, 'secret');

/** Reads a data folder's secrets. The first use generates one. */
export async function readSecretFile(dataDir: string): Promise<Secrets> {
  const content = await unlessMissing(readFile(fileIn(dataDir), 'utf8'));
  if (content === null) {
    await createSecretFile(dataDir);
    return readSecretFile(dataDir);
  }
  const [current = '', ...previous] = content.trim().split(/\r?\n/);
  if (current.length >= 32) return [current, ...previous];
  throw new ConfigError(
    'CRIER_SECRET',
    `${fileIn(dataDir)} is damaged. Restore it, or set CRIER_SECRET.`,
  );
}

export async function replaceSecretFile(dataDir: string, secrets: Secrets): Promise<void> {
  await rename(await writeDraft(dataDir, secrets), fileIn(dataDir));
}

async function createSecretFile(dataDir: string): Promise<void> {
  const draft = await writeDraft(dataDir, [randomToken()]);
  try {
    // Unlike a rename, a link fails if another process has just made the file.
    await link(draft, fileIn(dataDir));
  } catch (thrown) {
    if (codeOf(thrown) !== 'EEXIST') throw thrown;
  } finally {
    await rm(draft);
  }
}

async function writeDraft(dataDir: string, secrets: Secrets): Promise<string> {
  const draft = `${fileIn(dataDir)}.${process.pid}`;
  await writeFile(draft, `${secrets.join('\n')}\n`, { mode: 0o600, flush: true });
  return draft;
}
