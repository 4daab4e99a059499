import { entitlementTo } from './entitlement.js';

const NOW = new Date('2027-03-22T09:00:00Z');
const MEMBERS = { id: 'members', type: 'NUMBER', defaultEnabled: true, defaultValue: null };
const packageOf = (maxUsers, value) => ({
  name: 'Pro',
  maxUsers,
  maxAiPosts: 0,
  grants: new Map([['members', { enabled: true, value }]]),
});

test.each([
  [-1, -1, -1],
  [5, -1, 5],
  [-1, 0, 0],
  [5, 3, 3],
  [3, 5, 3],
])('maxUsers %d with a package value of %d allows %d', (maxUsers, value, limit) => {
  expect(
    entitlementTo(MEMBERS, { companyPackage: packageOf(maxUsers, value), overrides: [] }, NOW),
  ).toMatchObject({ limit });
});

test.each([
  [1, 9],
  [0, 5],
])('an override that expires in %d ms gives %d', (inMs, limit) => {
  const overrides = [
    { featureId: 'members', enabled: true, value: 9, expiresAt: new Date(+NOW + inMs) },
  ];

  expect(
    entitlementTo(MEMBERS, { companyPackage: packageOf(5, -1), overrides }, NOW),
  ).toMatchObject({ limit });
});

test('a BOOLEAN feature has no limit, whatever its value', () => {
  const feature = { ...MEMBERS, type: 'BOOLEAN', defaultValue: 0 };

  expect(entitlementTo(feature, { companyPackage: null, overrides: [] }, NOW)).toEqual({
    isIncluded: true,
    limit: -1,
    source: 'default',
  });
});
