import { ConfigError } from '#shared/errors';
import type { Installation } from '../installation.js';
import { hasTable, withClient } from './connection.js';

/** Exists from a restore's first write to its last. Half a restore could send posts twice. */
export const RESTORE_MARK = 'crier.unfinished_restore';

export async function refuseUnfinishedRestore(installation: Installation): Promise<void> {
  if (await withClient(installation, (client) => hasTable(client, RESTORE_MARK))) {
    throw new ConfigError(
      'DATABASE_URL',
      'A restore into this database did not finish. Run `crier restore` again.',
    );
  }
}
