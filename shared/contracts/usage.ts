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

export function usageOf(feature: string, used: number, limit: number): Usage {
  const remaining = limit === UNLIMITED ? UNLIMITED : Math.max(0, limit - used);
  return { feature, used, limit, remaining };
}
