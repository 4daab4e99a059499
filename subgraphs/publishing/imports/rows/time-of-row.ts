import { Temporal } from 'temporal-polyfill';
import { formatWallTime, instantOf, parseWallTime } from '#shared/time';
import type { WallTime } from '../../posts/index.js';
import type { CrierData } from '../crier-data.js';
import type { ParsedTime } from '../reading/date-text.js';
import type { PostImportRowEntity } from './import-row.entity.js';

type RowTime = Pick<PostImportRowEntity, 'scheduledAt' | 'wallTime'>;

/**
 * A time without an offset is a wall time in the import's zone. One with an offset is an instant,
 * unless Crier exported it from a post that had a wall time.
 */
export function timeOfRow(
  time: ParsedTime | null,
  timeZone: string,
  exported: CrierData['wallTime'],
): RowTime {
  if (!time) return { scheduledAt: null, wallTime: null };
  if (time.offset === null) return atWallTime({ localTime: time.local, timeZone });
  const instant = Temporal.Instant.from(time.local + time.offset).epochMilliseconds;
  return exported && Date.parse(exported.date) === instant
    ? atWallTime(exported)
    : { scheduledAt: new Date(instant), wallTime: null };
}

function atWallTime({ localTime, timeZone }: WallTime): RowTime {
  return {
    scheduledAt: instantOf(localTime, timeZone),
    wallTime: { localTime: formatWallTime(parseWallTime(localTime)), timeZone },
  };
}
