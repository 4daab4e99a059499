import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import type { Loader } from '#shared/database';
import { idSchema, validate, type ValidationError } from '#shared/errors';

const argumentsSchema = z.object({ id: idSchema });

export type Found<Row> = Promise<Result<Row | null, ValidationError>>;

/** Resolves a query by `id`. An unknown id gives null, and a malformed id also gives an error. */
export async function findById<Context, Row>(
  context: Context,
  load: Loader<Context, Row | null>,
  id: string,
): Found<Row> {
  const checked = validate(argumentsSchema, { id });
  return checked.isOk() ? ok(await load(context, checked.value.id)) : err(checked.error);
}
