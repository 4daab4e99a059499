import { z } from 'zod';
import { issue } from '#shared/errors';
import { INSTANTS } from '../segments/rules.js';
import type { Subject } from './subject.js';

const MAX_ATTRIBUTES = 100;
const textSchema = z.string().max(1000);
const optionalText = textSchema.nullish().transform((text) => text ?? null);

/** Rules compare text. A list or an object has none, and counts as missing. */
const attributeSchema = z.preprocess(
  (value) => (['string', 'number', 'boolean'].includes(typeof value) ? String(value) : null),
  textSchema.nullable(),
);

const attributesSchema = z
  .record(z.string().max(100), attributeSchema)
  .refine(
    (attributes) => Object.keys(attributes).length <= MAX_ATTRIBUTES,
    issue('TOO_MANY', `Give at most ${MAX_ATTRIBUTES} attributes.`),
  )
  .refine(({ currentTime }) => currentTime == null || INSTANTS.read(currentTime) !== null, {
    ...issue('INVALID_FORMAT', `Give ${INSTANTS.expected}.`),
    path: ['currentTime'],
  });

/** Reads a context that an operator names. It is taken as given: its ids need not exist. */
export const namedSubjectSchema = z
  .object({
    userId: optionalText,
    companyId: optionalText,
    email: optionalText,
    tier: optionalText,
    attributes: attributesSchema.nullish(),
  })
  .transform(({ attributes, ...identity }): Subject => {
    const present = Object.entries(attributes ?? {}).filter(
      (entry): entry is [string, string] => entry[1] !== null,
    );
    const now = attributes?.currentTime ? new Date(attributes.currentTime) : new Date();
    return { ...identity, now, attributes: new Map(present) };
  });
