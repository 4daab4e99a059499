import { readCoreSettings } from '#shared/config';
import { restoreBackup, withInstallation } from '../../installation/index.js';
import { say } from '../output.js';

export default async function restore(file: string): Promise<void> {
  const { createdAt, pausedCompanies, uncertainDeliveries } = await withInstallation(
    readCoreSettings(process.env),
    { besideServer: false },
    (installation) => restoreBackup(installation, file),
  );
  say(
    `Restored the backup of ${createdAt}.`,
    `Publishing is paused for ${pausedCompanies} companies, until an admin of each resumes it.`,
    `${uncertainDeliveries} deliveries may have gone out since, and will be looked up before any is sent.`,
  );
}
