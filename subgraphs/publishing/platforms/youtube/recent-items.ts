import { err, ok } from 'neverthrow';
import { z } from 'zod';
import type { LookUpResult } from '../adapter-interface/adapter.js';
import type { PlatformResult } from '../adapter-interface/fault.js';
import type { YouTubeApi } from './api.js';

const MAX_PAGES = 10;

export const TOO_MANY_TO_SEARCH: LookUpResult = {
  outcome: 'cannot-tell',
  reason: 'YouTube lists too much since then to search it all.',
};

interface Listing<Item> {
  resource: string;
  query: Record<string, string>;
  item: z.ZodType<Item>;
}

/** Reads a newest-first listing back to `since`. It gives null if that takes too many pages. */
export async function listSince<Item extends { publishedAt: Date }>(
  since: Date,
  { resource, query, item }: Listing<Item>,
  api: YouTubeApi,
): PlatformResult<Item[] | null> {
  const pageAnswer = z.object({ items: z.array(item), nextPageToken: z.string().optional() });
  // YouTube gives times in whole seconds.
  const earliest = Math.floor(since.getTime() / 1000) * 1000;
  const recent: Item[] = [];
  let pageToken: string | undefined;
  for (let page = 0; page < MAX_PAGES; page += 1) {
    const answer = await api.list(resource, { ...query, pageToken }, pageAnswer);
    if (answer.isErr()) return err(answer.error);
    const { items, nextPageToken } = answer.value;
    const fresh = items.filter(({ publishedAt }) => publishedAt.getTime() >= earliest);
    recent.push(...fresh);
    if (nextPageToken === undefined || fresh.length < items.length) return ok(recent);
    pageToken = nextPageToken;
  }
  return ok(null);
}
