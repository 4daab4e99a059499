import { readFile, rm } from 'node:fs/promises';
import path from 'node:path';
import { unlessMissing } from '../system-errors.js';

/** A running server describes itself in this file. The file stays behind if the server is killed. */
export interface PidFile {
  pid: number;
  port: number;
  isReady: boolean;
}

const fileIn = (clusterFolder: string): string => path.join(clusterFolder, 'postmaster.pid');

export async function readPidFile(clusterFolder: string): Promise<PidFile | null> {
  const content = await unlessMissing(readFile(fileIn(clusterFolder), 'utf8'));
  if (content === null) return null;
  const [pid, , , port, , , , status] = content.split('\n');
  return { pid: Number(pid), port: Number(port), isReady: status?.trim() === 'ready' };
}

export function removePidFile(clusterFolder: string): Promise<void> {
  return rm(fileIn(clusterFolder), { force: true });
}
