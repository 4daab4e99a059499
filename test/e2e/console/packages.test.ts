import { newCompany } from '../../support/company.js';
import { aName, call, operatorOf, reasonOf, refusalOf, usageOf } from '../../support/console.js';
import { sharedCrier } from '../../support/crier.js';

const operator = operatorOf();
const inHours = (hours) => new Date(Date.now() + hours * 3_600_000).toISOString();

test('as installed, nothing is limited', async () => {
  const { owner } = await newCompany();

  expect(
    await call(owner, 'viewer', {}, 'company { package { isDefault price maxUsers maxAiPosts } }'),
  ).toEqual({
    company: { package: { isDefault: true, price: '0.00', maxUsers: -1, maxAiPosts: -1 } },
  });
  for (const feature of ['members', 'channels', 'posts_per_month', 'ai_generation']) {
    expect(await usageOf(owner, feature)).toEqual({
      feature,
      used: feature === 'members' ? 1 : 0,
      limit: -1,
      remaining: -1,
    });
  }
  expect(await reasonOf(owner, 'advanced_analytics')).toBe('GRANTED');
});

test('a package made with the defaults allows one member and 50 drafts', async () => {
  const { id, owner } = await newCompany();
  const created = await operator.limit(id, {});

  expect(
    await operator.call(
      'package',
      { id: created.id },
      'price currency interval isActive isPopular companyCount',
    ),
  ).toEqual({
    price: '0.00',
    currency: 'USD',
    interval: 'MONTH',
    isActive: true,
    isPopular: false,
    companyCount: 1,
  });
  expect(await usageOf(owner, 'members')).toMatchObject({ used: 1, limit: 1, remaining: 0 });
  expect(await usageOf(owner, 'ai_generation')).toMatchObject({ limit: 50 });
  expect(await usageOf(owner, 'channels')).toMatchObject({ limit: -1 });
  expect(await operator.call('companies', { packageId: created.id }, 'nodes { id }')).toEqual({
    nodes: [{ id }],
  });
});

test('prices are exact, and a sale price holds only within its window', async () => {
  const { id } = await operator.package({ price: '9999999999.9', salePrice: '0.1' });
  const priceAfter = async (input) =>
    (await operator.call('updatePackage', { id, input }, 'currentPrice')).currentPrice;

  expect(await priceAfter({ saleStartsAt: inHours(1) })).toBe('9999999999.90');
  expect(await priceAfter({ saleStartsAt: inHours(-2), saleEndsAt: inHours(1) })).toBe('0.10');
  expect(await priceAfter({ saleEndsAt: inHours(-1) })).toBe('9999999999.90');
  expect(await priceAfter({ saleEndsAt: null, salePrice: null, price: '19.99' })).toBe('19.99');
  expect(await operator.call('package', { id }, 'price salePrice')).toEqual({
    price: '19.99',
    salePrice: null,
  });
});

test.each([
  [{ price: '1.999' }, 'price'],
  [{ price: '-1' }, 'price'],
  [{ price: '1e3', salePrice: '1' }, 'price'],
  [{ price: '5', salePrice: '5.00' }, 'salePrice'],
  [{ saleStartsAt: '2027-02-01T00:00:00Z', saleEndsAt: '2027-01-01T00:00:00Z' }, 'saleEndsAt'],
  [{ currency: 'dollars' }, 'currency'],
  [{ maxUsers: -2 }, 'maxUsers'],
])('the package %j is refused at its field', async (input, field) => {
  expect(
    await operator.call('createPackage', { input: { name: aName(), ...input } }),
  ).toMatchObject({ issues: [{ path: [field] }] });
});

test('names and variants are unique', async () => {
  const variantId = aName();
  const { name } = await operator.package({ variantId });

  expect(await operator.call('createPackage', { input: { name } })).toMatchObject({
    reason: 'NAME_TAKEN',
  });
  expect(
    await operator.call('createPackage', { input: { name: aName(), variantId } }),
  ).toMatchObject({ reason: 'VARIANT_TAKEN' });
});

test("a company sees its package and the active ones, without the operator's fields", async () => {
  const { id, owner } = await newCompany();
  const search = aName();
  await operator.package({ name: `${search} on offer` });
  await operator.limit(id, {}, { name: `${search} retired`, isActive: false, variantId: search });

  expect(await call(owner, 'availablePackages', { search }, 'nodes { name }')).toEqual({
    nodes: [{ name: `${search} on offer` }],
  });
  for (const field of ['variantId', 'companyCount']) {
    expect(await owner.send(`{ viewer { company { package { name ${field} } } } }`)).toMatchObject({
      data: { viewer: { company: { package: { name: `${search} retired`, [field]: null } } } },
      errors: [{ extensions: { code: 'FORBIDDEN_ERROR' } }],
    });
  }
  expect(await refusalOf(owner, 'packages')).toBe('FORBIDDEN_ERROR');
});

test('the default package, one in use and a built-in feature cannot be deleted', async () => {
  const { id, owner } = await newCompany();
  const installed = (await call(owner, 'viewer', {}, 'company { package { id } }')).company.package;
  const used = await operator.limit(id, { channels: 3 });

  expect(await operator.call('deletePackage', installed)).toMatchObject({ reason: 'IS_DEFAULT' });
  expect(
    await operator.call('updatePackage', { ...installed, input: { isActive: false } }),
  ).toMatchObject({ reason: 'IS_DEFAULT' });
  expect(await operator.call('deletePackage', { id: used.id })).toMatchObject({ reason: 'IN_USE' });
  expect(await operator.call('deleteEntitlementFeature', { id: 'channels' })).toMatchObject({
    reason: 'BUILT_IN',
  });

  await operator.assign(id, installed.id);
  expect(await operator.call('deletePackage', { id: used.id })).toEqual({ __typename: 'Deleted' });
  expect(await operator.call('assignPackage', { companyId: id, packageId: used.id })).toMatchObject(
    { resource: 'Package' },
  );
});

test("an override beats the package, which beats the feature's defaults", async () => {
  const { id: companyId, owner } = await newCompany();
  const { id: featureId } = await operator.feature({ defaultValue: 2 });
  const { id: packageId } = await operator.limit(companyId, {});
  const limit = async () => (await usageOf(owner, featureId)).limit;
  expect([await reasonOf(owner, featureId), await limit()]).toEqual(['NOT_ENTITLED', 0]);

  await operator.call('updateEntitlementFeature', {
    id: featureId,
    input: { defaultEnabled: true },
  });
  expect([await reasonOf(owner, featureId), await limit()]).toEqual(['GRANTED', 2]);
  await operator.grant(packageId, featureId, { value: 4 });
  await operator.grant(packageId, featureId, { value: 5 });
  expect(await limit()).toBe(5);
  await operator.override(companyId, featureId, { value: 8 });
  await operator.override(companyId, featureId, { value: 9 });
  expect(await limit()).toBe(9);
  expect(
    await operator.call(
      'entitlementOverrides',
      { companyId },
      'value feature { id name isBuiltIn }',
    ),
  ).toEqual([{ value: 9, feature: { id: featureId, name: 'A feature', isBuiltIn: false } }]);

  await operator.call('deleteEntitlementOverride', { companyId, featureId });
  expect(await limit()).toBe(5);
  await operator.call('deletePlanEntitlement', { packageId, featureId });
  expect(await limit()).toBe(2);
});

test('an override holds for one company, until it expires', async () => {
  const [lucky, other] = await Promise.all([newCompany(), newCompany()]);
  const { id: featureId } = await operator.feature({ type: 'BOOLEAN' });
  await operator.override(lucky.id, featureId, { expiresAt: inHours(1) });

  expect(await reasonOf(lucky.owner, featureId)).toBe('GRANTED');
  expect(await reasonOf(other.owner, featureId)).toBe('NOT_ENTITLED');
  expect(
    await reasonOf(sharedCrier().operator, featureId, {
      companyId: lucky.id,
      attributes: { currentTime: inHours(2) },
    }),
  ).toBe('NOT_ENTITLED');
  expect(
    await operator.call('setEntitlementOverride', {
      input: { companyId: other.id, featureId, enabled: true, expiresAt: inHours(-1) },
    }),
  ).toMatchObject({ issues: [{ code: 'IN_THE_PAST' }] });
});

test('the matrix shows set and default cells, and a deleted feature takes its cells along', async () => {
  const created = await operator.package({ maxUsers: 7 });
  const feature = await operator.feature();
  await operator.grant(created.id, feature.id, { value: 3 });
  const cellOf = async (featureId) => {
    const { packages, rows } = await operator.call(
      'planMatrix',
      {},
      'packages { id } rows { feature { id } entitlements { enabled value limit isSet } }',
    );
    const column = packages.findIndex(({ id }) => id === created.id);
    return rows.find((row) => row.feature.id === featureId).entitlements[column];
  };

  expect(await cellOf(feature.id)).toEqual({ enabled: true, value: 3, limit: 3, isSet: true });
  expect(await cellOf('members')).toEqual({ enabled: true, value: -1, limit: 7, isSet: false });

  await operator.call('deleteEntitlementFeature', { id: feature.id });
  await operator.feature({ id: feature.id });
  expect(await cellOf(feature.id)).toEqual({ enabled: false, value: -1, limit: 0, isSet: false });
  expect(
    await operator.call('entitlementFeatures', { search: feature.id }, 'nodes { id }'),
  ).toEqual({ nodes: [{ id: feature.id }] });
});
