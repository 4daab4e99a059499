import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { daysAround, readDay } from './period.js';

const anyDay = fc.nat(20_000).map((days) => Temporal.PlainDate.from('2000-01-01').add({ days }));

test('a month is shown whole, in weeks from Monday, with no week to spare', () => {
  fc.assert(
    fc.property(anyDay, (day) => {
      const days = daysAround(day, 'month');
      expect([days[0].dayOfWeek, days.at(-1).dayOfWeek]).toEqual([1, 7]);
      expect(days.filter(({ month }) => month === day.month)).toHaveLength(day.daysInMonth);
      expect([days[6].month, days.at(-7).month]).toEqual([day.month, day.month]);
    }),
    { seed: 1 },
  );
});

test('a Sunday ends its week', () => {
  const days = daysAround(Temporal.PlainDate.from('2027-01-03'), 'week').map(String);
  expect([days[0], days[6], days.length]).toEqual(['2026-12-28', '2027-01-03', 7]);
});

test.each([
  ['2027-03-22', '2027-03-22'],
  ['2027-02-31', '2027-02-28'],
  ['2027-00-10', undefined],
  ['soon', undefined],
  [null, undefined],
])('the day in %s is %s', (text, day) => {
  expect(readDay(text)?.toString()).toBe(day);
});
