import type { LookUpResult, PublishedPost } from '../../adapter-interface/adapter.js';
import type { PlatformResult } from '../../adapter-interface/fault.js';
import type { GraphApi } from './graph-api.js';
import { type Edge, type Listing, readEdge } from './paging.js';

/** A post or comment as a listing shows it. */
export interface ListedPost {
  post: PublishedPost;
  text: string;
  createdAt: Date;
  /**
   * Set if the listing also holds other people's posts, and does not name the account as the author
   * of this one.
   */
  mayHaveOtherAuthor?: boolean;
}

export type Candidates = Extract<LookUpResult, { outcome: 'candidates' }>;

/**
 * Reads a newest-first listing back to `since`. An old pinned post may come first, so only the last
 * post of a page decides whether to stop.
 */
export async function postsSince(
  since: Date,
  edge: Edge<ListedPost>,
  api: GraphApi,
): PlatformResult<Listing<ListedPost>> {
  const isOlder = (listed?: ListedPost): boolean =>
    listed !== undefined && listed.createdAt < since;
  const listing = await readEdge(api, edge, (page) => isOlder(page.at(-1)));
  return listing.map(({ items, isComplete }) => ({
    items: items.filter((listed) => !isOlder(listed)),
    isComplete,
  }));
}

/**
 * Finds the listed posts with this text. An empty text identifies nothing, so it gives no
 * candidates.
 */
export function matchByText(listing: Listing<ListedPost>, text: string): Candidates {
  const matched = matchEvenIfEmpty(listing, text);
  if (comparableText(text) !== '' || matched.candidates.length === 0) return matched;
  const blindSpot = 'The account has a post that may be this one, but no words to compare.';
  return { outcome: 'candidates', candidates: [], blindSpot };
}

/** Finds the listed posts with this text, even if the text is empty. */
export function matchEvenIfEmpty(
  { items, isComplete }: Listing<ListedPost>,
  text: string,
): Candidates {
  const wanted = comparableText(text);
  const alike = items.filter((listed) => comparableText(listed.text) === wanted);
  const own = alike.filter(({ mayHaveOtherAuthor }) => !mayHaveOtherAuthor);
  const found: Candidates = {
    outcome: 'candidates',
    candidates: own.map(({ post, createdAt }) => ({ post, createdAt })),
  };
  if (!isComplete) return { ...found, blindSpot: 'There is too much to search it all.' };
  return own.length < alike.length
    ? { ...found, blindSpot: 'The same words are there, under another name or none.' }
    : found;
}

/** Meta may trim a text and change its line ends, and Threads turns a hashtag into a topic. */
function comparableText(text: string): string {
  return text.normalize().replace(/[\s#\p{Default_Ignorable_Code_Point}]+/gu, '');
}
