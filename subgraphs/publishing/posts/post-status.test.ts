import { statusOfDeliveries, statusOnceApproved } from './post-status.js';

test.each([
  ['PUBLISHED PUBLISHED', 'PUBLISHED'],
  ['PUBLISHED FAILED', 'PARTIALLY_PUBLISHED'],
  ['FAILED FAILED', 'FAILED'],
  ['PUBLISHED UNCONFIRMED FAILED', 'UNCONFIRMED'],
  ['UNCONFIRMED SENDING', 'PUBLISHING'],
  ['PUBLISHED PENDING', 'PUBLISHING'],
])('deliveries that are %s make a post %s', (deliveries, expected) => {
  expect(statusOfDeliveries(deliveries.split(' '))).toBe(expected);
});

test('an approved post is scheduled up to the lateness limit', () => {
  const statusAt = (now) => statusOnceApproved(new Date('2027-01-01T09:00Z'), 120, new Date(now));
  expect([statusAt('2027-01-01T11:00Z'), statusAt('2027-01-01T11:01Z')]).toEqual([
    'SCHEDULED',
    'APPROVED',
  ]);
  expect(statusOnceApproved(null, 120, new Date())).toBe('APPROVED');
});
