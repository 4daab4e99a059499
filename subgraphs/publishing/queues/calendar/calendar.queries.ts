import type { Result } from 'neverthrow';
import { Temporal } from 'temporal-polyfill';
import { z } from 'zod';
import { COMPANY, type Database, given, sql } from '#shared/database';
import { idSchema, issue, required, validate, type ValidationError } from '#shared/errors';
import { type PageArgs, type PageResult, paginateBy } from '#shared/graphql';
import { timeZoneSchema } from '#shared/time';
import { channelIdsSchema } from '../../channels/index.js';
import { POST_COLUMNS, postDeliveries, type PostRow } from '../../posts/index.js';
import { freeOccurrencesAfter, merged, take } from '../occurrences.js';
import { QUEUE_COLUMNS, QUEUED_ITEMS } from '../queue.queries.js';
import type { Queue } from '../queue.types.js';
import type { Calendar, CalendarInput, FreeSlot } from './calendar.types.js';

const MAX_DAYS = 366;

const day = z.string().transform((date) => Temporal.PlainDate.from(date));
const inputSchema = z
  .object({
    from: day,
    to: day,
    timeZone: timeZoneSchema.nullish().transform((zone) => zone ?? 'UTC'),
    channelIds: channelIdsSchema.nullable().default(null),
  })
  .refine(({ from, to }) => from.until(to).days >= 0 && from.until(to).days < MAX_DAYS, {
    ...issue('OUT_OF_RANGE', `Give a range of 1 to ${MAX_DAYS} days.`),
    path: ['to'],
  });

/** Milliseconds since 1970, and an id to part those of one instant. */
const positionSchema = z.tuple([z.int().min(0).max(1e15), idSchema]);
type Position = z.output<typeof positionSchema>;

export function openCalendar(input: CalendarInput): Result<Calendar, ValidationError> {
  return validate(inputSchema, input).map(({ from, to, timeZone, channelIds }) => {
    const startOf = (date: Temporal.PlainDate): Date =>
      new Date(date.toZonedDateTime(timeZone).epochMilliseconds);
    return { start: startOf(from), end: startOf(to.add({ days: 1 })), channelIds };
  });
}

export function listCalendarPosts(
  db: Database,
  { start, end, channelIds }: Calendar,
  page: PageArgs,
): PageResult<PostRow> {
  const positionOf = (post: PostRow): Position => [
    required(post.scheduledAt, 'a time').getTime(),
    post.id,
  ];
  return paginateBy({ schema: positionSchema, positionOf }, page, ({ limit, after }) =>
    db.rows<PostRow>(sql`
      select ${POST_COLUMNS} from publishing.post
      where company_id = ${COMPANY} and scheduled_at >= ${start} and scheduled_at < ${end} and status <> 'CANCELED'
        ${given(after, ([time, id]) => sql`and (scheduled_at, id) > (${new Date(time)}, ${id})`)}
        ${given(channelIds, (ids) => sql`and ${postDeliveries.one.goesToAny(ids)}`)}
      order by scheduled_at, id limit ${limit}`),
  );
}

export function listFreeSlots(
  db: Database,
  calendar: Calendar,
  page: PageArgs,
): PageResult<FreeSlot> {
  const { start, end, channelIds } = calendar;
  const positionOf = ({ at, queue }: FreeSlot): Position => [at.getTime(), queue.id];
  return paginateBy({ schema: positionSchema, positionOf }, page, async ({ limit, after }) => {
    const queues = await db.rows<Queue & { taken: Date[] }>(sql`
      select ${QUEUE_COLUMNS}, array(
        select item.occurrence_at from ${QUEUED_ITEMS}
        where item.queue_id = queue.id and item.occurrence_at between ${start} and ${end}) as taken
      from publishing.queue
      where company_id = ${COMPANY} and is_active ${given(channelIds, (ids) => sql`and channel_ids && ${ids}`)}`);

    const series = queues.map(function* (queue): Generator<FreeSlot, void> {
      // A later queue's slot at the cursor's own instant is still to come.
      const shownUntil = after ? after[0] - (queue.id > after[1] ? 1 : 0) : 0;
      const from = new Date(Math.max(start.getTime() - 1, Date.now(), shownUntil));
      for (const at of freeOccurrencesAfter(queue, from, new Set(queue.taken.map(Number)))) {
        if (at >= end) return;
        yield { at, queue };
      }
    });
    const inOrder = merged(
      series,
      (a, b) => a.at.getTime() - b.at.getTime() || (a.queue.id < b.queue.id ? -1 : 1),
    );
    return take(inOrder, limit);
  });
}
