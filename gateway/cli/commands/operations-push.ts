import path from 'node:path';
import { Result } from 'neverthrow';
import { z } from 'zod';
import { Api, type ClientOptions } from '../client/api.js';
import { readGivenFile } from '../client/read-file.js';
import { CommandError } from '../command-error.js';
import { say } from '../output.js';

export default async function push(
  file: string,
  options: ClientOptions & { client?: string; global?: boolean },
): Promise<void> {
  const json = new TextDecoder().decode(await readGivenFile(file));
  const manifest = Result.fromThrowable((): unknown => JSON.parse(json))();
  if (manifest.isErr())
    throw new CommandError(
      `${file} is not JSON. Give the manifest that your client's build wrote.`,
    );

  const clientName = options.client ?? path.parse(file).name;
  const { id, operationCount } = await Api.from(options).mutate(
    z.object({ id: z.string(), operationCount: z.int() }),
    'uploadOperationManifest',
    '... on OperationManifest { id operationCount }',
    { clientName, manifest: manifest.value, isGlobal: options.global },
  );
  say(`Stored ${operationCount} operations for ${clientName}, as the manifest ${id}.`);
}
