import { buildSchema, type GraphQLSchema, validateSchema } from 'graphql';
import { z } from 'zod';
import { parseAndValidate } from '#shared/graphql';
import { publicSchema } from '../../federation/public-schema.js';
import { Api, type ClientOptions } from '../client/api.js';
import { readGivenFile } from '../client/read-file.js';
import { CommandError } from '../command-error.js';
import { printable, say } from '../output.js';

const PAGE_INFO = 'pageInfo { hasNextPage endCursor }';
const MANIFESTS = `query ($after: String) {
  operationManifests(everyCompany: true, first: 100, after: $after) { nodes { id clientName lastUsedAt retiredAt } ${PAGE_INFO} }
}`;
const OPERATIONS = `query ($id: ID!, $after: String) {
  operationManifest(id: $id) { operations(first: 100, after: $after) { nodes { id name body } ${PAGE_INFO} } }
}`;

const time = z.string().nullable();
const manifestSchema = z.object({
  id: z.string(),
  clientName: z.string(),
  lastUsedAt: time,
  retiredAt: time,
});
const operationSchema = z.object({ id: z.string(), name: z.string().nullable(), body: z.string() });

export default async function check(
  schemaFile: string | undefined,
  options: ClientOptions,
): Promise<void> {
  const schema = schemaFile === undefined ? publicSchema() : await readSchema(schemaFile);
  const api = Api.from(options);
  let total = 0;
  let broken = 0;
  for await (const { id, clientName, lastUsedAt, retiredAt } of api.everyNode(
    manifestSchema,
    MANIFESTS,
    {},
  )) {
    if (retiredAt !== null) continue;
    for await (const operation of api.everyNode(
      operationSchema,
      OPERATIONS,
      { id },
      'operations',
    )) {
      total += 1;
      const checked = parseAndValidate(schema, operation.body);
      if (checked.isOk()) continue;
      broken += 1;
      const manifest = `${clientName} (manifest ${id}, last used ${lastUsedAt ?? 'never'})`;
      say(printable(`${manifest}: ${operation.name ?? operation.id}: ${checked.error.message}`));
    }
  }
  if (broken > 0)
    throw new CommandError(`This schema would break ${broken} of ${total} stored operations.`);
  say(`This schema breaks none of the ${total} stored operations.`);
}

async function readSchema(file: string): Promise<GraphQLSchema> {
  const sdl = (await readGivenFile(file)).toString();
  try {
    const schema = buildSchema(sdl);
    const [error] = validateSchema(schema);
    if (error) throw error;
    return schema;
  } catch (cause) {
    throw new CommandError(`${file} is not a valid schema. ${String(cause)}`, { cause });
  }
}
