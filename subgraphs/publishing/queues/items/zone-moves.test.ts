import { ZONE_RULES_VERSION } from '#shared/time';
import { slotTimeOf } from '../occurrences.js';
import { planZoneMoves } from './zone-moves.js';

// Under the current rules 09:00 in Vancouver is 16:00Z. Older rules made it 17:00Z.
const timeZone = 'America/Vancouver';
const daily = (...times) => ({
  timeZone,
  slots: times.map((time) => ({ dayOfWeek: null, time, everyWeeks: 1, anchorDate: '2031-01-01' })),
});
const post = (id, at, local, zoneRules) => ({
  id,
  scheduledAt: new Date(`2031-01-${at}Z`),
  localTime: local && `2031-01-${local}`,
  timeZone,
  zoneRules,
});
const plan = (timetable, posts, now = '10T00:00') =>
  planZoneMoves(timetable, posts, new Date(`2031-01-${now}Z`)).map(
    ({ postId, scheduledAt, localTime }) =>
      `${postId} ${scheduledAt.toISOString().slice(8, 16)} ${localTime?.slice(8) ?? '-'}`,
  );

test('each item keeps its slot, and an item that was given an instant stays', () => {
  const posts = [
    post('a', '15T17:00', '15T09:00', '2025c'),
    post('b', '16T17:00', null, null),
    post('c', '20T17:00', '20T09:00', '2025c'),
    post('d', '21T16:00', '21T09:00', ZONE_RULES_VERSION),
  ];
  expect(plan(daily('09:00'), posts)).toEqual(['a 15T16:00 15T09:00', 'c 20T16:00 20T09:00']);
});

test.each([
  ['an old process', ['10T16:00', ZONE_RULES_VERSION], ['10T17:00', '2025c'], []],
  [
    'a new process',
    ['10T17:00', '2025c'],
    ['10T16:00', ZONE_RULES_VERSION],
    ['a 10T16:00 10T09:00'],
  ],
])('an item that %s put on a taken slot gets the next free one', (_, first, second, more) => {
  const posts = [
    post('b', second[0], '10T09:00', second[1]),
    post('a', first[0], '10T09:00', first[1]),
  ];
  expect(plan(daily('09:00'), posts)).toEqual([...more, 'b 11T16:00 11T09:00']);
});

test('items without a wall time find their slots in order, and leave free days free', () => {
  const posts = ['15T17:00', '15T18:00', '20T18:00'].map((at, id) => post(`${id}`, at, null, '0'));
  expect(plan(daily('09:00', '10:00'), posts)).toEqual([
    '0 15T16:00 15T09:00',
    '1 15T17:00 15T10:00',
    '2 20T17:00 20T10:00',
  ]);
});

test.each([
  ['15T09:00', '2025c'],
  [null, '0'],
])('an item whose slot has just passed keeps its instant (wall time %s)', (local, zoneRules) => {
  const posts = [post('a', '15T17:00', local, zoneRules)];
  expect(plan(daily('09:00'), posts, '15T16:30')).toEqual(['a 15T17:00 -']);
});

test("a slot that a clock change skips keeps the slot's own wall time", () => {
  const timetable = { ...daily('02:30'), timeZone: 'America/New_York' };
  expect(slotTimeOf(timetable, new Date('2027-03-14T07:30Z'))).toBe('2027-03-14T02:30');
});
