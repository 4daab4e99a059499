import { ConfigError } from '#shared/errors';
import type { Installation } from '../installation.js';
import { hasTable, withClient } from './connection.js';

/**
 * This table exists from a restore's first write to its last, and Crier does not start while it
 * does. A backup may hold deliveries that have gone out since it was made. Only the restore's last
 * step pauses publishing and has them looked up. If a restore were interrupted before that step,
 * a Crier that started on the database would send those posts a second time.
 */
export const RESTORE_MARK = 'crier.unfinished_restore';

export async function refuseUnfinishedRestore(installation: Installation): Promise<void> {
  if (await withClient(installation, (client) => hasTable(client, RESTORE_MARK))) {
    throw new ConfigError(
      'DATABASE_URL',
      'A restore into this database did not finish. Run `crier restore` again.',
    );
  }
}
