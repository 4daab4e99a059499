import { setUpInstallation, systemCaller } from '#shared/contracts';
import { required } from '#shared/errors';
import type { Runtime } from '#shared/runtime';
import { say, shellWord } from './output.js';

/** On an empty database, makes the first operator and shows their credentials, this once. */
export async function welcomeFirstOperator(runtime: Runtime, url: string): Promise<void> {
  const first = await runtime.ask(systemCaller('start'), setUpInstallation, {});
  if (!first) return;

  const crier = [process.execPath, required(process.argv[1], "the command's path")];
  const command = [...crier, 'post', 'Hello from Crier', '--url', url, '--key', first.apiKey];
  say(
    'Your first credentials. Keep them: they are not shown again.',
    `  Email     ${first.email}`,
    `  Password  ${first.password}`,
    `  API key   ${first.apiKey}`,
    '',
    'To publish a first post to the sandbox, paste this into another terminal:',
    `  ${command.map(shellWord).join(' ')}`,
    '',
  );
}
