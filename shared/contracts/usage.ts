import { z } from 'zod';

export const UNLIMITED = -1;

/** `limit` and `remaining` are UNLIMITED where there is no limit. */
export const usageSchema = z.object({
  feature: z.string(),
  used: z.int(),
  limit: z.int(),
  remaining: z.int(),
});
export type Usage = z.infer<typeof usageSchema>;
