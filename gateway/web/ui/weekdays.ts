/** Crier numbers weekdays from 0, for Sunday. Its pages begin the week on Monday. */
export const WEEK = [1, 2, 3, 4, 5, 6, 0];

export function weekdayName(dayOfWeek: number, weekday: 'short' | 'long' = 'short'): string {
  // The year 2023 began on a Sunday.
  const day = new Date(Date.UTC(2023, 0, 1 + dayOfWeek));
  return day.toLocaleDateString(undefined, { weekday, timeZone: 'UTC' });
}
