import { required } from '#shared/errors';
import {
  changesInstant,
  hasOlderZoneRules,
  underCurrentZoneRules,
  type UpcomingPost,
  type ZoneMove,
} from '../../posts/index.js';
import { freeOccurrencesAfter, slotTimeOf, take, type Timetable } from '../occurrences.js';

/** An item without a wall time looks this far from its time for the slot that it was meant for. */
const SEARCH_DISTANCE_MS = 12 * 3_600_000;

/**
 * Places a queue's upcoming items under this process's zone rules. Each item keeps its slot, so
 * free slots stay free and no item changes its day.
 *
 * Two items can want the same instant. A new gap may merge two slots. Or, during an upgrade, a
 * process saw a slot as free, because other rules had put its item an hour away. The item that was
 * made first then keeps the slot, and the other takes the next free one, as it should have at first.
 */
export function planZoneMoves(timetable: Timetable, posts: UpcomingPost[], now: Date): ZoneMove[] {
  const byAge = posts.toSorted((a, b) => (a.id < b.id ? -1 : 1));
  const withoutWallTime = byAge.filter(({ localTime }) => localTime === null);
  // A post that was given an instant never moves.
  const taken = new Set(
    withoutWallTime.filter((post) => !hasOlderZoneRules(post)).map((post) => +post.scheduledAt),
  );
  const moves = matchToSlots(timetable, withoutWallTime.filter(hasOlderZoneRules), taken, now);

  const displaced: UpcomingPost[] = [];
  for (const post of byAge.filter(({ localTime }) => localTime !== null)) {
    const move = underCurrentZoneRules(post, now);
    if (taken.has(+move.scheduledAt)) displaced.push(post);
    else if (changesInstant(move) || hasOlderZoneRules(post)) moves.push(move);
    taken.add(+move.scheduledAt);
  }
  const free = take(freeOccurrencesAfter(timetable, now, taken), displaced.length);
  return [...moves, ...assign(timetable, displaced, free)];
}

/**
 * Crier 0.1.0 stored no wall time. An item that is no longer on a slot takes the nearest free one,
 * or stays if there is none. The times are then handed out in the items' order. That matters when
 * slots are an hour apart, so that an item has landed on its neighbour's slot.
 */
function matchToSlots(
  timetable: Timetable,
  posts: UpcomingPost[],
  taken: Set<number>,
  now: Date,
): ZoneMove[] {
  const inOrder = posts.toSorted((a, b) => +a.scheduledAt - +b.scheduledAt);
  for (const { scheduledAt } of inOrder) taken.add(+scheduledAt);
  const times = inOrder.map(({ scheduledAt }) => {
    if (slotTimeOf(timetable, scheduledAt) !== null) return scheduledAt;
    const time = nearestFreeOccurrence(timetable, scheduledAt, taken, now) ?? scheduledAt;
    taken.add(+time);
    return time;
  });
  return assign(
    timetable,
    inOrder,
    times.sort((a, b) => +a - +b),
  );
}

function nearestFreeOccurrence(
  timetable: Timetable,
  time: Date,
  taken: ReadonlySet<number>,
  now: Date,
): Date | undefined {
  const start = new Date(Math.max(+now, +time - SEARCH_DISTANCE_MS));
  let nearest: Date | undefined;
  for (const occurrence of freeOccurrencesAfter(timetable, start, taken)) {
    const limit = nearest ? Math.abs(+nearest - +time) : SEARCH_DISTANCE_MS;
    if (Math.abs(+occurrence - +time) >= limit) break;
    nearest = occurrence;
  }
  return nearest;
}

function assign(timetable: Timetable, posts: UpcomingPost[], times: Date[]): ZoneMove[] {
  return posts.map(({ id: postId, scheduledAt: from }, index) => {
    const scheduledAt = required(times[index], 'a time for each item');
    const localTime = slotTimeOf(timetable, scheduledAt);
    return { postId, from, scheduledAt, localTime, timeZone: timetable.timeZone };
  });
}
