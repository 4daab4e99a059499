import { readCoreSettings } from '#shared/config';
import { ConfigError } from '#shared/errors';
import { ZONE_RULES_VERSION } from '#shared/time';
import { localUrlOf } from '../../installation/local-url.js';
import type { ProcessRole } from '../../installation/roles.js';
import { runServer } from '../../installation/index.js';
import { welcomeFirstOperator } from '../welcome.js';

/** All processes must agree on these settings, so no process may fall back to a default. */
const SHARED_SETTINGS = ['DATABASE_URL', 'CRIER_SECRET'] as const;

export default async function serve(role: ProcessRole): Promise<void> {
  const settings = readCoreSettings(process.env);
  const missing = SHARED_SETTINGS.find((name) => settings[name] === undefined);
  if (missing)
    throw new ConfigError(missing, `Set ${missing}, to the same value for every process.`);

  const { runtime, firstCredentials } = await runServer(settings, role);
  runtime.log.info(
    { role, url: localUrlOf(runtime.settings), zoneRules: ZONE_RULES_VERSION },
    'Listening.',
  );
  welcomeFirstOperator(firstCredentials, runtime.publicUrl);
}
