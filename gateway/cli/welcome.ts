import { required } from '#shared/errors';
import type { FirstCredentials } from '../installation/index.js';
import { say, shellWord } from './output.js';

export function welcomeFirstOperator(first: FirstCredentials | null, url: string): void {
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
