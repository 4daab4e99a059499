import { err, ok } from 'neverthrow';
import { z } from 'zod';
import type { PlatformResult } from '../../adapter-interface/fault.js';
import type { GraphApi } from './graph-api.js';

export const MAX_PAGES = 10;
const PAGE_SIZE = '50';

export interface Edge<Item> {
  path: string;
  fields: string;
  item: z.ZodType<Item>;
}

const paging = z.object({
  next: z.string().optional(),
  cursors: z.object({ after: z.string().optional() }).optional(),
});

/** `next` is a cursor. Crier never uses Meta's address of the next page, which can hold the token. */
export async function readEdgePage<Item>(
  api: GraphApi,
  { path, fields, items }: Omit<Edge<Item>, 'item'> & { items: z.ZodType<Item[]> },
  after: string | undefined,
): PlatformResult<{ items: Item[]; hasMore: boolean; next: string | undefined }> {
  const pageAnswer = z.object({ data: items, paging: paging.optional() });
  const page = await api.get(path, pageAnswer, { fields, limit: PAGE_SIZE, after });
  return page.map(({ data, paging: { next, cursors } = {} }) => ({
    items: data,
    hasMore: next !== undefined,
    next: cursors?.after,
  }));
}

/** Reads the first pages of an edge whose items must all be readable. */
export async function readEdge<Item>(api: GraphApi, edge: Edge<Item>): PlatformResult<Item[]> {
  const items: Item[] = [];
  let after: string | undefined;
  for (let count = 0; count < MAX_PAGES; count += 1) {
    const page = await readEdgePage(api, { ...edge, items: z.array(edge.item) }, after);
    if (page.isErr()) return err(page.error);
    items.push(...page.value.items);
    after = page.value.next;
    if (!page.value.hasMore || after === undefined) break;
  }
  return ok(items);
}
