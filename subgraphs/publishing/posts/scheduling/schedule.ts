import { err, ok, type Result } from 'neverthrow';
import { Temporal } from 'temporal-polyfill';
import { z } from 'zod';
import { issue, ValidationError } from '#shared/errors';
import { timeZoneSchema } from '#shared/time';

const MAX_PAST_MS = 60_000;

export const scheduleSchema = z
  .object({
    now: z.boolean().nullish(),
    at: z.date().nullish(),
    localTime: z.string().nullish(),
    timeZone: timeZoneSchema.nullish(),
  })
  .refine(
    ({ now, at, localTime }) => [now, at, localTime].filter(Boolean).length === 1,
    issue('AMBIGUOUS_SCHEDULE', 'Give exactly one of now, at and localTime.'),
  )
  .refine(({ localTime, timeZone }) => !localTime || timeZone != null, {
    ...issue('REQUIRED', 'A local time needs its time zone.'),
    path: ['timeZone'],
  });

export type Schedule = z.output<typeof scheduleSchema>;

/** A local time that does not exist moves forward by the gap; one that occurs twice is the first. */
export function instantOf(localTime: string, timeZone: string): Date {
  const zoned = Temporal.PlainDateTime.from(localTime).toZonedDateTime(timeZone, {
    disambiguation: 'compatible',
  });
  return new Date(zoned.epochMilliseconds);
}

export function timeOfSchedule(
  { at, localTime, timeZone }: Schedule,
  now: Date,
): Result<Date, ValidationError> {
  const time = localTime && timeZone ? instantOf(localTime, timeZone) : (at ?? now);
  if (now.getTime() - time.getTime() <= MAX_PAST_MS) return ok(time);
  const message = `${time.toISOString()} has passed. Give a later time, or "now: true".`;
  return err(
    ValidationError.at(localTime ? 'schedule.localTime' : 'schedule.at', 'IN_THE_PAST', message),
  );
}
