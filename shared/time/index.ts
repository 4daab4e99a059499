import { Result } from 'neverthrow';
import { Temporal } from 'temporal-polyfill';
import { z } from 'zod';
import { issue } from '#shared/errors';

const canonicalZone = Result.fromThrowable(
  (zone: string) => new Temporal.ZonedDateTime(0n, zone).timeZoneId,
);

/**
 * Accepts an IANA zone name. A bare offset is refused, because it does not follow clock changes.
 */
export const timeZoneSchema = z
  .string()
  .max(100)
  .refine(
    (zone) => /^[A-Za-z]/.test(zone) && canonicalZone(zone).isOk(),
    issue('UNKNOWN_TIME_ZONE', 'Give an IANA time zone, such as Europe/Berlin.'),
  )
  .transform((zone) => canonicalZone(zone).unwrapOr(zone));
