import fc from 'fast-check';
import moment from 'moment-timezone';
import { Temporal } from 'temporal-polyfill';
import {
  formatWallTime,
  instantOf,
  instantOfWallTime,
  localTimeOf,
  offsetAt,
  rulesOf,
  timeZoneSchema,
  wallTimesOf,
  ZONE_NAMES,
} from './index.js';

const MINUTE = 60_000;
const DAY = 86_400_000;

test.each([
  ['2031-01-15T09:00', 'America/Vancouver', '2031-01-15T16:00Z'],
  ['2027-06-30T14:55', 'Asia/Kolkata', '2027-06-30T09:25Z'],
  ['2027-03-14T02:30', 'America/New_York', '2027-03-14T07:30Z'],
  ['2027-11-07T01:30', 'America/New_York', '2027-11-07T05:30Z'],
  ['2027-10-03T02:15', 'Australia/Lord_Howe', '2027-10-02T15:45Z'],
  ['2011-12-30T12:00', 'Pacific/Apia', '2011-12-30T22:00Z'],
  ['2027-07-01T09:00:30.123456789', 'CET', '2027-07-01T07:00:30.123Z'],
  ['2500-07-01T09:00', 'Europe/Berlin', '2500-07-01T07:00Z'],
  ['8999-01-01T09:00', 'Australia/Sydney', '8998-12-31T22:00Z'],
  ['8999-07-01T09:00', 'Australia/Sydney', '8999-06-30T23:00Z'],
])('%s in %s is %s', (localTime, zone, expected) => {
  expect(instantOf(localTime, zone)).toEqual(new Date(expected));
});

test('a wall time is written with seconds only if it has some', () => {
  const shown = ['08:00:00', '08:00:30', '08:00:00.250'].map((time) =>
    localTimeOf(new Date(`2027-01-01T${time}Z`), 'Europe/Berlin').slice(11),
  );
  expect(shown).toEqual(['09:00', '09:00:30', '09:00:00.250']);
});

test('two wall times lead to an instant after a gap, and none to a repeated hour', () => {
  const of = (instant) => wallTimesOf(Date.parse(instant), 'America/New_York').map(formatWallTime);
  expect(of('2027-03-14T07:30Z')).toEqual(['2027-03-14T03:30', '2027-03-14T02:30']);
  expect(of('2027-03-14T08:30Z')).toEqual(['2027-03-14T04:30']);
  expect(of('2027-11-07T06:30Z')).toEqual([]);
});

describe('the data', () => {
  test('is unpacked as its own package unpacks it', () => {
    expect(ZONE_NAMES).toEqual(moment.tz.names());
    for (const name of ZONE_NAMES) {
      const { untils, offsets } = moment.tz.zone(name);
      const { transitions, offsets: ours } = rulesOf(name);
      expect(`${name} ${transitions} ${ours}`).toBe(
        `${name} ${untils.slice(0, -1)} ${offsets.map((minutes) => Math.round(-minutes * MINUTE))}`,
      );
    }
  });

  // The conversions rely on the next two, so a new release of the data must keep them true.
  test('has, from 2099 on, either no transition or two in every year up to 2499', () => {
    const counts = ZONE_NAMES.map(
      (name) => rulesOf(name).transitions.filter((time) => time >= Date.UTC(2099, 0)).length,
    );
    expect(new Set(counts)).toEqual(new Set([0, 2 * 401]));
  });

  test('has no two changes of offset within two days', () => {
    const crowded = ZONE_NAMES.filter((name) => {
      const { transitions, offsets } = rulesOf(name);
      const changes = transitions.filter((_, index) => offsets[index] !== offsets[index + 1]);
      return changes.some((time, index) => time - changes[index - 1] <= 2 * DAY);
    });
    expect(crowded).toEqual([]);
  });
});

describe('a name', () => {
  test('that Node knows is accepted in any case, and spelled as Temporal spells it', () => {
    const retired = [
      'US/Pacific-New',
      'Canada/East-Saskatchewan',
      'SystemV/EST5EDT',
      'SystemV/HST10',
    ];
    const aliases = ['UTC', 'Etc/GMT+5', 'Asia/Kolkata', 'Europe/Kyiv', 'EST5EDT', 'NZ-CHAT'];
    for (const name of [...Intl.supportedValuesOf('timeZone'), ...aliases, ...retired]) {
      const spelling = new Temporal.ZonedDateTime(0n, name).timeZoneId;
      expect(timeZoneSchema.parse(name.toLowerCase())).toBe(spelling);
      expect(offsetAt(0, spelling)).toEqual(expect.any(Number));
    }
  });

  test.each(['+02:00', 'PST', 'Mars/Olympus', '', ' UTC', 'constructor'])(
    '"%s" is refused',
    (name) => expect(timeZoneSchema.safeParse(name).success).toBe(false),
  );
});

describe("against Node's own rules", () => {
  const formats = new Map();
  function nodeOffsetAt(instant, timeZone) {
    if (!formats.has(timeZone)) {
      const options = { timeZone, dateStyle: 'short', timeStyle: 'medium' };
      formats.set(timeZone, new Intl.DateTimeFormat('sv', options));
    }
    return Date.parse(`${formats.get(timeZone).format(instant).replace(' ', 'T')}Z`) - instant;
  }

  /** Compares both directions, within three hours of a transition. */
  function expectAgreement(timeZone, instant) {
    expect(offsetAt(instant, timeZone)).toBe(nodeOffsetAt(instant, timeZone));
    // The offset from before the transition also gives wall times that lie in its gap.
    const [before, after] = [-DAY, DAY].map((step) => nodeOffsetAt(instant + step, timeZone));
    const wallTime = instant + before;
    const readings = [wallTime - before, wallTime - after].filter(
      (time) => time + nodeOffsetAt(time, timeZone) === wallTime,
    );
    const expected = readings.length > 0 ? Math.min(...readings) : instant;
    expect(instantOfWallTime(wallTime, timeZone)).toBe(expected);
  }

  const nearby = fc.integer({ min: -12, max: 12 }).map((quarters) => quarters * 15 * MINUTE);
  const transitionsIn = (zone, from, to) =>
    rulesOf(zone).transitions.filter((time) => time >= Date.UTC(from) && time < Date.UTC(to));

  test('every zone agrees from 2010 to 2021, years that no recent release has corrected', () => {
    const zones = fc.constantFrom(...Intl.supportedValuesOf('timeZone'));
    fc.assert(
      fc.property(zones, fc.nat(), nearby, (zone, pick, distance) => {
        const times = [Date.UTC(2015), ...transitionsIn(zone, 2010, 2022)];
        expectAgreement(zone, times[pick % times.length] + distance);
      }),
      { seed: 20310115, numRuns: 1500 },
    );
  });

  test('zones with settled rules agree up to the year 8899, far beyond the data', () => {
    const zones = fc.constantFrom(
      'Europe/Berlin',
      'America/New_York',
      'Australia/Lord_Howe',
      'Pacific/Chatham',
    );
    fc.assert(
      fc.property(zones, fc.nat(), fc.nat(16), nearby, (zone, pick, cycles, distance) => {
        const times = transitionsIn(zone, 2027, 2500);
        expectAgreement(zone, times[pick % times.length] + cycles * 146_097 * DAY + distance);
      }),
      { seed: 24990101, numRuns: 1000 },
    );
  });
});
