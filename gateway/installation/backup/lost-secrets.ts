import { Keyring } from '#shared/secrets';
import type { Installation } from '../installation.js';
import { BackupError } from './backup-error.js';
import { withClient } from './connection.js';
import { countUnopenable } from './reseal.js';

/** Throws if some stored values need a secret that is not set. Call it after the command's work. */
export async function reportLostSecrets(
  installation: Installation,
  consequence: string,
): Promise<void> {
  const keyring = new Keyring(installation.secret, installation.settings.CRIER_PREVIOUS_SECRETS);
  const count = await withClient(installation, (client) => countUnopenable(client, keyring));
  if (count === 0) return;
  throw new BackupError(
    `${count} stored values were encrypted with a secret that is in neither CRIER_SECRET nor CRIER_PREVIOUS_SECRETS. ${consequence}`,
  );
}
