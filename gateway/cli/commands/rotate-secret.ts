import { readCoreSettings } from '#shared/config';
import { ConfigError } from '#shared/errors';
import { Keyring, randomToken } from '#shared/secrets';
import {
  type Installation,
  replaceSecretFile,
  reportLostSecrets,
  requireInstalled,
  reseal,
  withClient,
  withInstallation,
} from '../../installation/index.js';
import { say } from '../output.js';

export default async function rotateSecret(): Promise<void> {
  const settings = requireInstalled(readCoreSettings(process.env));
  if (settings.CRIER_SECRET !== undefined) {
    await withInstallation(settings, { besideServer: true }, async (installation) => {
      say(
        `Encrypted ${await resealWith(installation, installation.secret)} values with CRIER_SECRET.`,
      );
      await reportLostSecrets(installation, 'They stay as they are.');
    });
    say('You can now unset CRIER_PREVIOUS_SECRETS.');
    return;
  }
  // Only the data folder's lock can show that no process still has the old secret.
  if (settings.DATABASE_URL !== undefined) {
    const message =
      "Set CRIER_SECRET to a new secret, and CRIER_PREVIOUS_SECRETS to the one in the data folder's file `secret`.";
    throw new ConfigError('CRIER_SECRET', message);
  }
  const count = await withInstallation(settings, { besideServer: false }, rotateGenerated);
  say(`Generated a new secret, and encrypted ${count} values with it.`);
}

async function rotateGenerated(installation: Installation): Promise<number> {
  const { dataDir, secret, settings } = installation;
  const next = randomToken();
  // The old and the new secret both stay in the file until the end, so that an interruption loses nothing.
  await replaceSecretFile(dataDir, [next, secret, ...settings.CRIER_PREVIOUS_SECRETS]);
  const count = await resealWith(installation, next);
  await replaceSecretFile(dataDir, [next]);
  return count;
}

function resealWith(installation: Installation, next: string): Promise<number> {
  const keyring = new Keyring(next, [
    installation.secret,
    ...installation.settings.CRIER_PREVIOUS_SECRETS,
  ]);
  return withClient(installation, (client) => reseal(client, keyring));
}
