import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import { COMPANY, type Database, sql } from '#shared/database';
import { isId, NotFoundError, validate, type ValidationError } from '#shared/errors';
import { MEDIA_COLUMNS, type MediaRow } from './media.queries.js';

/** Above every platform's own limit, which is checked at submission. */
const MAX_ALT_TEXT_LENGTH = 10_000;

export const altTextSchema = z
  .string()
  .trim()
  .max(MAX_ALT_TEXT_LENGTH, 'Use at most 10,000 characters.')
  .nullish()
  .transform((text) => (text === '' ? null : (text ?? null)));

const inputSchema = z.object({ altText: altTextSchema });

export async function setAltText(
  db: Database,
  input: { id: string; altText?: string | null },
): Promise<Result<MediaRow, ValidationError | NotFoundError>> {
  const checked = validate(inputSchema, input);
  if (checked.isErr()) return err(checked.error);
  const media =
    isId(input.id) &&
    (await db.row<MediaRow>(sql`
      update publishing.media set alt_text = ${checked.value.altText}
      where company_id = ${COMPANY} and id = ${input.id} returning ${MEDIA_COLUMNS}`));
  return media ? ok(media) : err(new NotFoundError('Media'));
}
