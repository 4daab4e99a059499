import { z } from 'zod';

/** What someone offers as theirs need only be of a bounded size: if malformed, it is just wrong. */
export const givenEmailSchema = z.string().trim().toLowerCase().max(254);
export const givenPasswordSchema = z.string().max(256);

export const emailSchema = givenEmailSchema.pipe(z.email('Give an email address.'));
export const passwordSchema = givenPasswordSchema.min(8, 'Use at least 8 characters.');
