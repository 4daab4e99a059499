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

/** Where this process can be reached from its own machine. */
export function localUrlOf({ CRIER_HOST: host, PORT: port }: Settings): string {
  const reachable = host === '0.0.0.0' || host === '::' ? '127.0.0.1' : host;
  return `http://${reachable.includes(':') ? `[${reachable}]` : reachable}:${port}`;
}
