import { z } from 'zod';

export const emailSchema = z
  .string()
  .trim()
  .toLowerCase()
  .max(254)
  .pipe(z.email('Give an email address.'));
export const passwordSchema = z.string().min(8, 'Use at least 8 characters.').max(256);
export const companyNameSchema = z.string().trim().min(1, 'Give a name.').max(200);
