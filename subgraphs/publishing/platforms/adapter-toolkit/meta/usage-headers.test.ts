import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { exhaustedUntil } from './usage-headers.js';

function minutesToWait(headers) {
  const until = exhaustedUntil(headers);
  return until && Math.round((until.getTime() - Date.now()) / 60_000);
}

test('an allowance counts as used up at 100% of any of its measures', () => {
  const ofApp = (usage) => ({ 'x-app-usage': JSON.stringify(usage) });
  expect(minutesToWait(ofApp({ call_count: 99, total_cputime: 99, total_time: 99 }))).toBeNull();
  expect(minutesToWait(ofApp({ call_count: 3, total_cputime: 104 }))).toBe(5);
});

test('the longest time to regain access wins, and is in minutes', () => {
  const waits = {
    1: [{ estimated_time_to_regain_access: 2 }],
    2: [{ estimated_time_to_regain_access: 19 }],
  };
  expect(minutesToWait({ 'x-business-use-case-usage': JSON.stringify(waits) })).toBe(19);
});

test('a header that cannot be read holds nothing up', () => {
  fc.assert(
    fc.property(fc.oneof(fc.string(), fc.json()), (text) => {
      expect(exhaustedUntil({ 'x-app-usage': text, 'x-business-use-case-usage': text })).toBeNull();
    }),
    { seed: 8 },
  );
});
