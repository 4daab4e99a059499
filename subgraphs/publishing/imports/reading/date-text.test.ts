import fc from 'fast-check';
import { ordersThatFit, readTime } from './date-text.js';

test.each([
  '2027-03-22 21:05',
  '2027/03/22 21:05:00',
  '2027-3-22T21:05',
  '22/03/2027 9:05 PM',
  '22.03.27 21.05',
  '22/3/2027, 9:05\u202Fp.m.',
  '22-Mar-27 21:05',
  'Monday, March 22nd, 2027 at 9:05pm',
  " '2027-03-22  21:05 ",
])('%j is read', (text) => {
  expect(readTime(text, 'DAY_FIRST').value).toEqual({ local: '2027-03-22T21:05:00', offset: null });
});

test.each([
  ['12:00 AM', '00:00:00', null],
  ['12 PM', '12:00:00', null],
  ['09:00:00.000Z', '09:00:00', '+00:00'],
  ['09:00 +0530', '09:00:00', '+0530'],
  ['09:00 GMT-04:00', '09:00:00', '-04:00'],
])('the time %s is %s with the offset %s', (time, local, offset) => {
  expect(readTime(`2027-03-22 ${time}`, 'DAY_FIRST').value).toEqual({
    local: `2027-03-22T${local}`,
    offset,
  });
});

test.each([
  '2027-03-22',
  '2027-02-29 09:00',
  '2027-03-22 24:00',
  '2027-03-22 13:00 PM',
  '2027-03-22 9',
  '2027-03-22 09:00 EST',
  '2027-03-22 09:00+25',
  '46468.375',
  '22 Foo 2027 09:00',
  'tomorrow',
])('%j is refused, not guessed at', (text) => {
  expect(readTime(text, 'DAY_FIRST').isErr()).toBe(true);
});

test('a date tells its order only where the orders differ', () => {
  expect(
    ['22/03/2027', '03/22/2027', '04/03/2027', '03/03/2027', '2027-04-03', '45/46/2027'].map(
      ordersThatFit,
    ),
  ).toEqual([['DAY_FIRST'], ['MONTH_FIRST'], ['DAY_FIRST', 'MONTH_FIRST'], null, null, []]);
});

test("any time reads back from a locale's own way of writing it", () => {
  const locales = fc.constantFrom(
    ['en-US', 'MONTH_FIRST'],
    ['en-GB', 'DAY_FIRST'],
    ['de', 'DAY_FIRST'],
    ['fr', 'DAY_FIRST'],
    ['sv', 'MONTH_FIRST'],
    ['ja', 'DAY_FIRST'],
  );
  const minutes = fc.integer({ min: Date.UTC(2027, 0) / 60_000, max: Date.UTC(2060, 0) / 60_000 });
  fc.assert(
    fc.property(locales, minutes, ([locale, order], minute) => {
      const time = new Date(minute * 60_000);
      const text = time.toLocaleString(locale, {
        timeZone: 'UTC',
        dateStyle: 'short',
        timeStyle: 'short',
      });
      expect(readTime(text, order).value?.local).toBe(time.toISOString().slice(0, 19));
    }),
    { seed: 20270322, numRuns: 300 },
  );
});
