import type { ListedPost, Listing } from '../../platforms/index.js';
import type { Finding } from '../protocol/events.js';
import { compareTexts, type Likeness, LIKENESSES, readText } from './compare-texts.js';

// Times here are by the database's clock, but for each listed post's `createdAt`.

/** The `Date` header, and some platforms' own times, are whole seconds. */
const CLOCK_SLACK_MS = 5000;
/** Stands in where a time is not known well: a platform's clock, or the moment a post appeared. */
export const WIDE_MARGIN_MS = 3_600_000;
/** How long after another delivery's settling time its own last look-up should be over. */
const RIVAL_GRACE_MS = 10_000;

/** A step that may be on the platform without Crier knowing as which post. */
export interface SoughtStep {
  text: string;
  mediaCount: number;
  firstIntentAt: number;
  settlesAt: number;
}

export interface Search {
  step: SoughtStep & { isRestored: boolean };
  listing: Listing;
  /** How far the platform's clock is ahead of the database's. Null if the platform did not say. */
  clockOffsetMs: number | null;
}

/** What Crier knows of the channel's other steps. It must be read after the listing, in one snapshot. */
export interface ChannelRecords {
  /** The listed posts that are recorded as some step's own. */
  recordedIds: string[];
  /** `isActive` means that a worker will still try to find out what became of it. */
  rivals: (SoughtStep & { isActive: boolean })[];
}

export interface Suspect {
  listed: ListedPost;
  likeness: Likeness;
  createdAt: number;
}

/** The listed posts that could be this step, by their time and their content. */
export function findSuspects({ step, listing, clockOffsetMs }: Search): Suspect[] {
  const earliest = step.firstIntentAt - (clockOffsetMs === null ? WIDE_MARGIN_MS : CLOCK_SLACK_MS);
  // A restored draft may be looked for months later. What was posted meanwhile is not this step.
  const latest = step.isRestored ? step.settlesAt + WIDE_MARGIN_MS : Infinity;
  const compare = comparerFor(step, listing);
  // A post that is made during the search can push another onto two pages.
  const distinct = new Map(listing.posts.map((listed) => [listed.post.externalId, listed]));
  return [...distinct.values()].flatMap((listed) => {
    const createdAt = listed.createdAt.getTime() - (clockOffsetMs ?? 0);
    // Written this way round, a time that cannot be read keeps the post a suspect.
    if (createdAt < earliest || createdAt > latest) return [];
    const likeness = compare(listed);
    return likeness === 'different' ? [] : { listed, likeness, createdAt };
  });
}

/**
 * Decides what a listing proves. "Nothing matched" is not proof of absence, so this asks the
 * opposite question: is there any post that could be ours, and that nothing else explains?
 *
 * A post is explained if another step has recorded it, or if it is exactly another step's text and
 * only similar to ours. With no unexplained post, and no blind spot, the step is absent. The step
 * is found if exactly one unexplained post has its words, that post is the same in every way that
 * the listing shows, and no other step could own it. A post that two steps could own is nobody's
 * until the other step learns its own outcome. Everything else is unclear.
 */
export function judgeListing(
  search: Search,
  suspects: Suspect[],
  { recordedIds, rivals }: ChannelRecords,
): Finding {
  const { step, listing } = search;
  const others = rivals.map((rival) => ({ ...rival, compare: comparerFor(rival, listing) }));
  const unexplained = suspects
    .filter(({ listed }) => !recordedIds.includes(listed.post.externalId))
    .map((suspect) => ({
      ...suspect,
      claims: others
        .filter((rival) => couldHaveMade(rival, suspect.createdAt, search))
        .map((rival) => ({ ...rival, likeness: rival.compare(suspect.listed) }))
        .filter(({ likeness }) => hasTheWords(likeness)),
    }))
    .filter(
      ({ likeness, claims }) =>
        hasTheWords(likeness) || !claims.some((claim) => claim.likeness === 'same'),
    );
  if (unexplained.length === 0)
    return listing.blindSpot === null
      ? { outcome: 'absent' }
      : { outcome: 'unclear', reason: listing.blindSpot };

  const claims = unexplained.flatMap((suspect) => suspect.claims);
  const [match, ...more] = unexplained.filter(({ likeness }) => hasTheWords(likeness));
  const isOnlyMatch = match?.likeness === 'same' && more.length === 0 && match.claims.length === 0;
  if (isOnlyMatch && match.createdAt >= step.firstIntentAt - CLOCK_SLACK_MS) {
    const { post, processingUntil } = match.listed;
    return processingUntil
      ? { outcome: 'processing', retryAt: processingUntil.getTime() }
      : { outcome: 'found', post, createdAt: step.isRestored ? match.createdAt : undefined };
  }
  if (claims.length === 0) {
    const reason =
      more.length > 0
        ? 'The account has several posts that match it.'
        : 'The account has a post that may be this one.';
    return { outcome: 'unclear', reason };
  }
  const active = claims.filter(({ isActive }) => isActive);
  return {
    outcome: 'unclear',
    reason:
      'The account has a post that could be this one, or another of yours with the same words.',
    until:
      active.length === 0
        ? undefined
        : active.reduce((last, { settlesAt }) => Math.max(last, settlesAt), 0) + RIVAL_GRACE_MS,
  };
}

function hasTheWords(likeness: Likeness): boolean {
  return likeness === 'same' || likeness === 'rewritten';
}

/** The other step measures the platform's clock for itself, so its window gets twice the slack. */
function couldHaveMade(rival: SoughtStep, createdAt: number, { clockOffsetMs }: Search): boolean {
  const slack = clockOffsetMs === null ? WIDE_MARGIN_MS : 2 * CLOCK_SLACK_MS;
  return !(createdAt < rival.firstIntentAt - slack || createdAt > rival.settlesAt + WIDE_MARGIN_MS);
}

function comparerFor(
  { text, mediaCount }: SoughtStep,
  { shortener }: Listing,
): (listed: ListedPost) => Likeness {
  const sent = readText(text);
  return (listed) => {
    const readings = listed.texts.map(readText);
    const found = readings.map((reading) => compareTexts(sent, reading, shortener));
    const likeness = LIKENESSES.find((closest) => found.includes(closest)) ?? 'similar';
    if (likeness === 'different') {
      // A picture without a caption could be ours, on a server that lost or hides the caption.
      const isBarePicture =
        listed.mediaCount !== 0 && readings.every(({ outline }) => outline === '');
      return mediaCount > 0 && isBarePicture ? 'similar' : 'different';
    }
    if (likeness !== 'same') return likeness;
    const hasSameMedia = listed.mediaCount === null || listed.mediaCount === mediaCount;
    // Two posts that both have no text are not thereby the same post.
    const isIdentified =
      listed.evidence === 'for' || (listed.evidence !== 'against' && sent.outline !== '');
    return hasSameMedia && isIdentified ? 'same' : 'rewritten';
  };
}
