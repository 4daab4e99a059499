import { spawnSync } from 'node:child_process';
import { chown, readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import { unlessMissing } from '../system-errors.js';

export interface Account {
  uid: number;
  gid: number;
}

const NOBODY: Account = { uid: 65_534, gid: 65_534 };

/** PostgreSQL refuses to run as root, so root borrows an account. Other users get null. */
export async function accountFor(clusterFolder: string): Promise<Account | null> {
  if (process.getuid?.() !== 0) return null;
  const owner = await unlessMissing(stat(clusterFolder));
  if (owner && owner.uid !== 0) return { uid: owner.uid, gid: owner.gid };

  const account = findAccount('postgres') ?? findAccount('nobody') ?? NOBODY;
  // The folder belongs to root if root copied it here, and the account could not use it.
  if (owner) await handOver(clusterFolder, account);
  return account;
}

export async function handOver(folder: string, { uid, gid }: Account): Promise<void> {
  // The folder itself comes last, because its owner tells the next start that all is done.
  for (const name of [...(await readdir(folder, { recursive: true })), '.']) {
    await chown(path.join(folder, name), uid, gid);
  }
}

function findAccount(name: string): Account | null {
  const [uid, gid] = ['-u', '-g'].map((flag) => {
    const { status, stdout } = spawnSync('id', [flag, name], { encoding: 'utf8' });
    return status === 0 ? Number(stdout) : null;
  });
  return uid && gid ? { uid, gid } : null;
}
