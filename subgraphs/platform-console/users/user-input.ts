import { z } from 'zod';

/**
 * When someone signs in, only the size of the address and password is checked. A malformed one
 * simply matches no account.
 */
export const givenEmailSchema = z.string().trim().toLowerCase().max(254);
export const givenPasswordSchema = z.string().max(256);

export const emailSchema = givenEmailSchema.pipe(z.email('Give an email address.'));
export const passwordSchema = givenPasswordSchema.min(8, 'Use at least 8 characters.');
