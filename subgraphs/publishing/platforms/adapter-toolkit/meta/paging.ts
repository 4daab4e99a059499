import { err, ok } from 'neverthrow';
import { z } from 'zod';
import type { PlatformResult } from '../../adapter-interface/fault.js';
import type { GraphApi } from './graph-api.js';

const MAX_PAGES = 10;
const PAGE_SIZE = '50';

export interface Edge<Item> {
  path: string;
  fields: string;
  item: z.ZodType<Item>;
}

export interface Listing<Item> {
  items: Item[];
  /** False if there was more to read. */
  isComplete: boolean;
}

const paging = z.object({
  next: z.string().optional(),
  cursors: z.object({ after: z.string().optional() }).optional(),
});

/**
 * Follows the cursor from page to page. It never uses the `next` address, which can hold the token.
 */
export async function readEdge<Item>(
  api: GraphApi,
  { path, fields, item }: Edge<Item>,
  isEnough: (page: Item[]) => boolean = () => false,
): PlatformResult<Listing<Item>> {
  const pageAnswer = z.object({ data: z.array(item), paging: paging.optional() });
  const items: Item[] = [];
  let after: string | undefined;
  for (let count = 0; count < MAX_PAGES; count += 1) {
    const page = await api.get(path, pageAnswer, { fields, limit: PAGE_SIZE, after });
    if (page.isErr()) return err(page.error);
    const { data, paging: { next, cursors } = {} } = page.value;
    items.push(...data);
    if (next === undefined || isEnough(data)) return ok({ items, isComplete: true });
    after = cursors?.after;
    if (after === undefined) break;
  }
  return ok({ items, isComplete: false });
}
