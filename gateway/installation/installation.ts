import type { Environment, Settings } from '#shared/config';
import type { Logger } from '#shared/logging';

/** An installation is the settings, plus the database, secret and data folder that they lead to. */
export interface Installation {
  settings: Settings;
  environment: Environment;
  databaseUrl: string;
  secret: string;
  dataDir: string;
  log: Logger;
}
