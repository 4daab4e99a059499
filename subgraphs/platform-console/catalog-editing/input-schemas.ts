import type { Result } from 'neverthrow';
import { z } from 'zod';
import { UNLIMITED } from '#shared/contracts';
import { issue, validate, type ValidationError } from '#shared/errors';

export const nameSchema = z.string().trim().min(1, 'Give a name.').max(200);
export const descriptionSchema = z.string().max(2000).nullable().default(null);
export const limitSchema = z.int().min(UNLIMITED, 'Give 0 or more, or -1 for no limit.');

/**
 * The id of a flag or an entitlement feature. It must be safe in a URL, because OFREP's paths
 * contain it.
 */
export const featureIdSchema = z
  .string()
  .max(100)
  .refine(
    (id) => /^\w[\w.:~-]*$/.test(id),
    issue('INVALID_FORMAT', 'Use letters, digits and _, and after the first also . : ~ and -.'),
  );

/**
 * The ids of users or companies to target. They need not exist, because OFREP callers bring ids of
 * their own.
 */
export const targetsSchema = z
  .array(z.string().trim().min(1).max(254))
  .max(25_000)
  .transform((targets) => [...new Set(targets)])
  .default([]);

/**
 * Merges an input into the stored record, or else into the schema's defaults, and checks the
 * result. A null in the input clears a field that may be null, and leaves any other field as it is.
 */
export function applyInput<Schema extends z.ZodObject<Record<string, z.ZodType>>>(
  schema: Schema,
  input: object,
  stored: object = {},
): Result<z.output<Schema>, ValidationError> {
  const isGiven = ([field, value]: [string, unknown]): boolean =>
    value === null ? (schema.shape[field]?.safeParse(null).success ?? false) : value !== undefined;
  return validate(schema, {
    ...stored,
    ...Object.fromEntries(Object.entries(input).filter(isGiven)),
  });
}
