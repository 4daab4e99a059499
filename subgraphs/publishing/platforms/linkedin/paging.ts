import { z } from 'zod';

export const PAGE_SIZE = 100;

export const pagingSchema = z
  .object({ links: z.array(z.object({ rel: z.string(), href: z.string() })).default([]) })
  .default({ links: [] });

/** Where the next page starts, or null after the last. A short page is not always the last. */
export function nextStart({ links }: z.infer<typeof pagingSchema>, start: number): number | null {
  const next = links.find(({ rel }) => rel === 'next');
  if (!next) return null;
  return Number(/[?&]start=(\d+)/.exec(next.href)?.[1] ?? start + PAGE_SIZE);
}
