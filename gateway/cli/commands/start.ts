import { readCoreSettings } from '#shared/config';
import { ZONE_RULES_VERSION } from '#shared/time';
import { localUrlOf } from '../../installation/local-url.js';
import { say } from '../output.js';
import { runServer } from '../../installation/index.js';
import { welcomeFirstOperator } from '../welcome.js';

export default async function start(): Promise<void> {
  const { runtime, firstCredentials } = await runServer(readCoreSettings(process.env), 'all');
  const url = localUrlOf(runtime.settings);
  say(
    '',
    `Crier is running at ${url}`,
    `  API and explorer  ${url}/graphql`,
    `  Data folder       ${runtime.dataDir}`,
    `  Time zone rules   ${ZONE_RULES_VERSION}`,
    '',
  );
  welcomeFirstOperator(firstCredentials, url);
}
