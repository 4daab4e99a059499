/** Crier numbers weekdays from 0, for Sunday. Its pages begin the week on Monday. */
export const WEEK = [1, 2, 3, 4, 5, 6, 0];

export function weekdayName(dayOfWeek: number, weekday: 'short' | 'long' = 'short'): string {
  const someSunday = new Date(2023, 0, 1);
  return new Date(someSunday.setDate(1 + dayOfWeek)).toLocaleDateString(undefined, { weekday });
}
