import { z } from 'zod';
import { issue } from '#shared/errors';
import { canonicalZoneName } from './zone-data.js';

/**
 * Accepts an IANA zone name. A bare offset is refused, because it does not follow clock changes.
 */
export const timeZoneSchema = z
  .string()
  .max(100)
  .refine(
    (zone) => canonicalZoneName(zone) !== null,
    issue('UNKNOWN_TIME_ZONE', 'Give an IANA time zone, such as Europe/Berlin.'),
  )
  .transform((zone) => canonicalZoneName(zone) ?? zone);
