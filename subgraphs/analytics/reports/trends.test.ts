import { trendOf } from './trends.js';

test.each([
  [100, 80, -20, 'DOWN'],
  [100, 105, 5, 'UP'],
  [100, 95, -5, 'DOWN'],
  [1000, 1049, 4.9, 'FLAT'],
  [1000, 951, -4.9, 'FLAT'],
  [100, 0, -100, 'DOWN'],
  [0, 3, null, 'UP'],
  [0, -3, null, 'DOWN'],
  [0, 0, 0, 'FLAT'],
  [-10, -5, 50, 'UP'],
  [null, 80, null, null],
  [80, null, null, null],
])('%s, then %s: %s percent and %s', (previous, current, changePercent, direction) => {
  expect(trendOf(current, previous)).toEqual({ previous, current, changePercent, direction });
});
