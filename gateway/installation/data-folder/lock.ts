import { once } from 'node:events';
import { realpath, rm } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { codeOf, ConfigError } from '#shared/errors';
import { sha256 } from '#shared/secrets';

const MAX_SOCKET_PATH_BYTES = 100;

/**
 * Claims the data folder for this process, and returns the way to release it. The lock is a socket,
 * because that of a killed process stops answering, where a plain file would look held for ever.
 */
export async function lockDataFolder(dataDir: string): Promise<() => Promise<void>> {
  const address = socketOf(await realpath(dataDir));
  if (await answers(address)) {
    const message = `Another Crier is using the data folder ${dataDir}. Stop it, or set CRIER_DATA_DIR to another folder.`;
    throw new ConfigError('CRIER_DATA_DIR', message);
  }
  if (process.platform !== 'win32') await rm(address, { force: true });
  const server = createServer((socket) => socket.destroy());
  await once(server.listen(address), 'listening');
  return async () => {
    await once(server.close(), 'close');
  };
}

function socketOf(dataDir: string): string {
  const name = `crier-${sha256(dataDir).slice(0, 16)}.lock`;
  if (process.platform === 'win32') return `\\\\.\\pipe\\${name}`;
  const inFolder = path.join(dataDir, 'lock');
  return Buffer.byteLength(inFolder) <= MAX_SOCKET_PATH_BYTES
    ? inFolder
    : path.join(tmpdir(), name);
}

async function answers(address: string): Promise<boolean> {
  const socket = connect(address);
  try {
    await once(socket, 'connect');
    return true;
  } catch (thrown) {
    if (['ENOENT', 'ECONNREFUSED'].includes(codeOf(thrown) ?? '')) return false;
    throw thrown;
  } finally {
    socket.destroy();
  }
}
