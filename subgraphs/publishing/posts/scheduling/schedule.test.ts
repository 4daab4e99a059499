import { timeOfSchedule } from './schedule.js';

test.each([
  ['2027-06-30T14:55', 'Asia/Kolkata', '2027-06-30T09:25Z'],
  ['2027-03-14T02:30', 'America/New_York', '2027-03-14T07:30Z'],
  ['2027-11-07T01:30', 'America/New_York', '2027-11-07T05:30Z'],
  ['2027-10-03T02:15', 'Australia/Lord_Howe', '2027-10-02T15:45Z'],
])('%s in %s is %s', (localTime, zone, expected) => {
  expect(timeOfSchedule({ localTime, timeZone: zone }, new Date(0)).value).toEqual({
    scheduledAt: new Date(expected),
    localTime,
    timeZone: zone,
  });
});

test('a time may be a minute past, and no more', () => {
  const now = new Date('2027-01-01T12:00:00Z');
  expect(timeOfSchedule({ at: new Date('2027-01-01T11:59:00Z') }, now).isOk()).toBe(true);
  expect(timeOfSchedule({ at: new Date('2027-01-01T11:58:59Z') }, now).error.issues).toMatchObject([
    { path: ['schedule', 'at'], code: 'IN_THE_PAST' },
  ]);
});
