import path from 'node:path';
import type { Environment } from '#shared/config';
import { FolderStore } from './folder-store.js';
import type { ObjectStore } from './object-store.js';
import { readS3Settings } from './s3-settings.js';
import { S3Store } from './s3-store.js';

/** Opens the bucket that CRIER_S3_BUCKET names, or else `<dataDir>/media`. A bad setting throws. */
export function openObjectStore(environment: Environment, dataDir: string): ObjectStore {
  const s3 = readS3Settings(environment);
  return s3 ? new S3Store(s3) : new FolderStore(path.join(dataDir, 'media'));
}
