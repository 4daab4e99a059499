import { expect, test } from '@jest/globals';
import { nextQuotaReset } from './faults.js';

test.each([
  ['2027-01-10T07:59:00Z', '2027-01-10T08:00:00Z'],
  ['2027-01-10T08:00:00Z', '2027-01-11T08:00:00Z'],
  ['2027-03-14T09:00:00Z', '2027-03-15T07:00:00Z'],
])('the quota of %s resets at midnight in California', (now, reset) => {
  expect(nextQuotaReset(new Date(now))).toEqual(new Date(reset));
});
