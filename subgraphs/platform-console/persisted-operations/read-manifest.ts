import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import { getOperationAST, type GraphQLSchema, Kind } from 'graphql';
import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import { bareOperationId, MAX_OPERATION_ID_LENGTH } from '#shared/contracts';
import { validate, ValidationError, type ValidationIssue } from '#shared/errors';
import { parseAndValidate } from '#shared/graphql';
import { sha256 } from '#shared/secrets';
import type { PersistedOperation } from './manifest.types.js';

const MAX_OPERATIONS = 2000;
const MAX_ISSUES = 20;

const idSchema = z.string().min(1).max(MAX_OPERATION_ID_LENGTH);
const apolloSchema = z
  .object({
    format: z.literal('apollo-persisted-query-manifest'),
    version: z.literal(1),
    operations: z.array(z.object({ id: idSchema, name: z.string().nullish(), body: z.string() })),
  })
  .transform(({ operations }) =>
    operations.map((operation, index) => ({ ...operation, path: ['operations', String(index)] })),
  );
const flatSchema = z
  .record(idSchema, z.string(), {
    error: "Give Apollo's manifest, or an object that maps ids to texts.",
  })
  .transform((bodies) =>
    Object.entries(bodies).map(([id, body]) => ({ id, name: null, body, path: [id] })),
  );

interface Entry {
  id: string;
  name?: string | null;
  body: string;
  path: string[];
}

export type CheckedOperation = PersistedOperation & { bodyHash: string };

export interface NewManifest {
  companyId: string | null;
  clientName: string;
  contentHash: string;
  operations: CheckedOperation[];
}

/** If one operation is invalid, the whole manifest is refused. */
export async function readManifest(
  manifest: unknown,
  schema: GraphQLSchema,
): Promise<Result<CheckedOperation[], ValidationError>> {
  const entries = entriesOf(manifest);
  if (entries.isErr()) return err(entries.error);

  const operations = new Map<string, CheckedOperation>();
  const issues: ValidationIssue[] = [];
  for (const entry of entries.value) {
    const checked = check(entry, schema, operations);
    if (checked.isOk()) operations.set(checked.value.id, checked.value);
    else if (issues.push(checked.error) === MAX_ISSUES) break;
    // Validating takes about a millisecond for each operation, and other requests must not wait for
    // all of them.
    await yieldToEventLoop();
  }
  return issues.length > 0 ? err(new ValidationError(issues)) : ok([...operations.values()]);
}

function entriesOf(manifest: unknown): Result<Entry[], ValidationError> {
  const isApollo = typeof manifest === 'object' && manifest !== null && 'format' in manifest;
  const format: z.ZodType<Entry[]> = isApollo ? apolloSchema : flatSchema;
  const count = z
    .custom<Entry>()
    .array()
    .min(1, 'Give at least one operation.')
    .max(MAX_OPERATIONS);
  return validate(z.object({ manifest: format.pipe(count) }), { manifest }).map(
    (read) => read.manifest,
  );
}

function check(
  { id: givenId, name, body, path }: Entry,
  schema: GraphQLSchema,
  earlier: Map<string, CheckedOperation>,
): Result<CheckedOperation, ValidationIssue> {
  const refuse = (code: string, reason: string): Result<never, ValidationIssue> =>
    err({ path: ['manifest', ...path], code, message: `Operation ${name ?? givenId}: ${reason}` });

  const id = bareOperationId(givenId);
  if ((earlier.get(id)?.body ?? body) !== body)
    return refuse('DUPLICATE', 'Its id stands twice, with two texts.');
  const document = parseAndValidate(schema, body);
  if (document.isErr()) return refuse('INVALID_OPERATION', document.error.message);

  const operation =
    getOperationAST(document.value, name) ??
    document.value.definitions.find((node) => node.kind === Kind.OPERATION_DEFINITION);
  if (!operation) return refuse('INVALID_OPERATION', 'Give a query or a mutation.');
  return ok({
    id,
    name: operation.name?.value ?? null,
    type: operation.operation,
    body,
    bodyHash: sha256(body),
  });
}
