import { z } from 'zod';
import type { PlatformResult } from '../adapter-interface/fault.js';
import {
  type ItemListing,
  type ListedItem,
  listedItems,
  readListing,
} from '../adapter-toolkit/listing.js';
import type { YouTubeApi } from './api.js';

const MAX_PAGES = 10;

interface Resource {
  resource: string;
  query: Record<string, string>;
  item: z.ZodType<ListedItem>;
}

/** Reads a newest-first listing back to `since`. */
export function listSince(
  since: Date,
  { resource, query, item }: Resource,
  api: YouTubeApi,
): PlatformResult<ItemListing> {
  const pageAnswer = z.object({ items: listedItems(item), nextPageToken: z.string().optional() });
  return readListing<string>({ since, maxPages: MAX_PAGES }, async (pageToken) => {
    const answer = await api.list(resource, { ...query, pageToken }, pageAnswer);
    return answer.map(({ items, nextPageToken: next }) => ({
      items,
      hasMore: next !== undefined,
      next,
    }));
  });
}
