import type { Environment, Settings } from '#shared/config';
import type { Logger } from '#shared/logging';

/** The settings, with whatever they left open decided: the database, the secret and the folder. */
export interface Installation {
  settings: Settings;
  environment: Environment;
  databaseUrl: string;
  secret: string;
  dataDir: string;
  log: Logger;
}
