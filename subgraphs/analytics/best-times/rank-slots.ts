import type { BestTimes, TimeSlot } from './best-times.types.js';

const HOURS_IN_WEEK = 168;
const TOP_SIZE = 10;

/** The mean engagement of one hour of the week in which there are posts. */
export interface SlotMean {
  /** Hour 0 starts on Sunday at 00:00. */
  hourOfWeek: number;
  postCount: number;
  mean: number;
}

export function rankSlots(
  slots: SlotMean[],
  minSampleSize: number,
): Pick<BestTimes, 'top' | 'heatmap' | 'queueSlots' | 'postCount'> {
  const isRanked = ({ postCount }: SlotMean): boolean => postCount >= minSampleSize;
  const ranked = slots.filter(isRanked).sort(bestFirst);
  const highest = ranked[0]?.mean ?? 0;
  const lowest = ranked.at(-1)?.mean ?? 0;
  const scoreOf = (mean: number): number =>
    highest === lowest ? 100 : ((mean - lowest) / (highest - lowest)) * 100;

  const byHour = new Map(slots.map((slot) => [slot.hourOfWeek, slot]));
  const timeSlotAt = (hourOfWeek: number): TimeSlot => {
    const slot = byHour.get(hourOfWeek);
    const mean = slot && isRanked(slot) ? slot.mean : null;
    return {
      dayOfWeek: Math.floor(hourOfWeek / 24),
      hour: hourOfWeek % 24,
      postCount: slot?.postCount ?? 0,
      avgEngagement: mean,
      score: mean === null ? null : scoreOf(mean),
    };
  };

  const top = ranked.slice(0, TOP_SIZE).map(({ hourOfWeek }) => timeSlotAt(hourOfWeek));
  return {
    top,
    heatmap: Array.from({ length: HOURS_IN_WEEK }, (_, hourOfWeek) => timeSlotAt(hourOfWeek)),
    queueSlots: top.map(({ dayOfWeek, hour }) => ({
      dayOfWeek,
      time: `${String(hour).padStart(2, '0')}:00`,
    })),
    postCount: slots.reduce((sum, { postCount }) => sum + postCount, 0),
  };
}

function bestFirst(one: SlotMean, other: SlotMean): number {
  return (
    other.mean - one.mean || other.postCount - one.postCount || one.hourOfWeek - other.hourOfWeek
  );
}
