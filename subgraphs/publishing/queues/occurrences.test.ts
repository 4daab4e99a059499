import fc from 'fast-check';
import moment from 'moment-timezone';
import { freeOccurrencesAfter, occurrencesAfter, take } from './occurrences.js';

const slot = (dayOfWeek, time, more = {}) => ({
  dayOfWeek,
  time,
  everyWeeks: 1,
  anchorDate: '2027-01-01',
  ...more,
});
const next = (count, timeZone, after, ...slots) =>
  take(occurrencesAfter({ slots, timeZone }, new Date(after)), count).map((time) =>
    time.toISOString().slice(0, 16),
  );

test('Monday, Wednesday and Friday, asked on Monday at ten', () => {
  expect(
    next(3, 'UTC', '2027-03-01T10:00Z', slot(1, '09:00'), slot(3, '09:00'), slot(5, '09:00')),
  ).toEqual(['2027-03-03T09:00', '2027-03-05T09:00', '2027-03-08T09:00']);
});

test('a time that does not exist moves forward, and one that occurs twice is the first', () => {
  expect(next(2, 'America/New_York', '2027-03-14T00:00Z', slot(null, '02:30'))).toEqual([
    '2027-03-14T07:30',
    '2027-03-15T06:30',
  ]);
  expect(next(2, 'America/New_York', '2027-11-07T00:00Z', slot(null, '01:30'))).toEqual([
    '2027-11-07T05:30',
    '2027-11-08T06:30',
  ]);
});

test('slots that a gap puts on one instant give one occurrence, in order', () => {
  const slots = ['02:30', '03:00', '03:30'].map((time) => slot(null, time));
  expect(next(3, 'America/New_York', '2027-03-14T00:00Z', ...slots)).toEqual([
    '2027-03-14T07:00',
    '2027-03-14T07:30',
    '2027-03-15T06:30',
  ]);
});

test('every third week counts from its anchor, in both directions', () => {
  const third = slot(2, '09:00', { everyWeeks: 3, anchorDate: '2027-03-04' });
  expect(next(3, 'UTC', '2027-02-01T00:00Z', third)).toEqual([
    '2027-02-16T09:00',
    '2027-03-09T09:00',
    '2027-03-30T09:00',
  ]);
});

test('taken occurrences are passed over', () => {
  const timetable = { slots: [slot(null, '09:00')], timeZone: 'UTC' };
  const [free] = freeOccurrencesAfter(
    timetable,
    new Date('2027-03-01'),
    new Set([Date.parse('2027-03-01T09:00Z')]),
  );
  expect(free).toEqual(new Date('2027-03-02T09:00Z'));
});

test('in any zone, a daily slot rises strictly, keeps its local time, and has each day once', () => {
  const HOUR = 3_600_000;
  const zones = fc.oneof(
    fc.constantFrom(...Intl.supportedValuesOf('timeZone')),
    fc.constantFrom(
      'America/New_York',
      'Europe/Berlin',
      'Australia/Lord_Howe',
      'America/Santiago',
      'Pacific/Chatham',
      'Africa/Cairo',
    ),
  );
  // The hours and weeks in which clocks change.
  const times = fc
    .tuple(fc.constantFrom('00', '01', '02', '03', '09', '23'), fc.constantFrom('00', '15', '30'))
    .map((parts) => parts.join(':'));
  const starts = fc.constantFrom(
    '2027-03-05',
    '2027-03-25',
    '2027-04-20',
    '2027-08-28',
    '2027-09-20',
    '2027-10-20',
  );

  fc.assert(
    fc.property(zones, times, starts, (timeZone, time, start) => {
      // Moment is the judge here. It has the same data as the code, and its own arithmetic.
      const wallClock = (instant) => instant + moment.tz(instant, timeZone).utcOffset() * 60_000;
      const instants = take(
        occurrencesAfter({ slots: [slot(null, time)], timeZone }, new Date(start)),
        22,
      ).map(Number);
      const firstDay = new Date(wallClock(instants[0])).toISOString().slice(0, 10);

      instants.forEach((instant, day) => {
        const wanted = Date.parse(`${firstDay}T${time}Z`) + day * 24 * HOUR;
        const gap = wallClock(instant) - wallClock(instant - 2 * HOUR) - 2 * HOUR;
        expect(instant).toBeGreaterThan(instants[day - 1] ?? Date.parse(start));
        expect(gap > 0 ? [wanted, wanted + gap] : [wanted]).toContain(wallClock(instant));
        expect([wallClock(instant - HOUR), wallClock(instant - HOUR / 2)]).not.toContain(wanted);
      });
    }),
    { seed: 20270314, numRuns: 300 },
  );
});

test('several slots give the sorted union of what each gives alone', () => {
  const slots = fc.record({
    dayOfWeek: fc.option(fc.nat(6)),
    time: fc.constantFrom('01:30', '02:00', '02:30', '03:00', '03:30'),
    everyWeeks: fc.integer({ min: 1, max: 3 }),
    anchorDate: fc.constantFrom('2027-01-01', '2027-06-09'),
  });
  fc.assert(
    fc.property(
      fc.array(slots, { minLength: 1, maxLength: 5 }),
      fc.constantFrom('2027-03-27', '2027-10-30'),
      (all, after) => {
        const union = [
          ...new Set(all.flatMap((one) => next(8, 'Europe/Berlin', after, one))),
        ].sort();
        expect(next(8, 'Europe/Berlin', after, ...all)).toEqual(union.slice(0, 8));
      },
    ),
    { seed: 20270328, numRuns: 100 },
  );
});
