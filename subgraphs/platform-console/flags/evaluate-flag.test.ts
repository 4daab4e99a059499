import fc from 'fast-check';
import { compileFlag, evaluateFlag, rolloutBucket } from './evaluate-flag.js';

function isRolledOut(userId: string, rolloutPercent: number) {
  const flag = {
    id: 'flag',
    isEnabled: true,
    audience: 'TARGETED',
    userOverrides: [],
    companyOverrides: [],
    rolloutPercent,
  };
  return (
    evaluateFlag(compileFlag(flag, []), { userId, companyId: null, email: null }) === 'rollout'
  );
}

test('a user is in the rollout from their own bucket upward, never at 0 and always at 100', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (userId) => {
      const bucket = rolloutBucket('flag', userId);

      expect([0, bucket - 1, bucket, 100].map((percent) => isRolledOut(userId, percent))).toEqual([
        false,
        false,
        true,
        true,
      ]);
    }),
    { seed: 1 },
  );
});

test('a rollout reaches about its share of users', () => {
  const reached = Array.from({ length: 10_000 }, (_, user) => isRolledOut(`user-${user}`, 30));

  expect(reached.filter(Boolean).length / reached.length).toBeCloseTo(0.3, 1);
});
