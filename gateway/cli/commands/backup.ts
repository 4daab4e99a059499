import { constants, existsSync } from 'node:fs';
import { access } from 'node:fs/promises';
import path from 'node:path';
import { readCoreSettings } from '#shared/config';
import {
  reportLostSecrets,
  requireInstalled,
  withInstallation,
  writeBackup,
} from '../../installation/index.js';
import { CommandError } from '../command-error.js';
import { say } from '../output.js';

export default async function backup(file: string): Promise<void> {
  if (existsSync(file)) throw new CommandError(`${file} exists. Give a new name.`);
  await access(path.dirname(file), constants.W_OK).catch((cause: unknown) => {
    throw new CommandError(`Cannot write in ${path.dirname(file)}. Give a folder that exists.`, {
      cause,
    });
  });
  const settings = requireInstalled(readCoreSettings(process.env));
  await withInstallation(settings, { besideServer: true }, async (installation) => {
    await writeBackup(installation, file);
    say(`Wrote ${file}. It holds the secret and every channel's token: keep it private.`);
    await reportLostSecrets(installation, 'This backup cannot open them.');
  });
}
