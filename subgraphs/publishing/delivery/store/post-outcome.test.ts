import { statusOfDeliveries } from './post-outcome.js';

test.each([
  ['PUBLISHED PUBLISHED', 'PUBLISHED'],
  ['PUBLISHED FAILED', 'PARTIALLY_PUBLISHED'],
  ['FAILED FAILED', 'FAILED'],
  ['CANCELED CANCELED', 'CANCELED'],
  ['CANCELED PUBLISHED', 'PARTIALLY_PUBLISHED'],
  ['CANCELED SENDING', 'PUBLISHING'],
  ['PUBLISHED UNCONFIRMED FAILED', 'UNCONFIRMED'],
  ['UNCONFIRMED SENDING', 'PUBLISHING'],
  ['PUBLISHED PENDING', 'PUBLISHING'],
])('deliveries that are %s make a post %s', (deliveries, expected) => {
  expect(statusOfDeliveries(deliveries.split(' '))).toBe(expected);
});
