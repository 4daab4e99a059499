import { newCompany } from '../../support/company.js';
import { aName, call, operatorOf, reasonOf, refusalOf } from '../../support/console.js';
import { sharedCrier } from '../../support/crier.js';

const operator = operatorOf();
const reasonFor = (feature, context) => reasonOf(sharedCrier().operator, feature, context);
const update = (id, input, selection = 'audience') =>
  operator.call('updateFeatureFlag', { id, input }, selection);

test('a flag is disabled at first, and a change applies at once', async () => {
  const { owner } = await newCompany();
  const id = aName();
  expect(await reasonOf(owner, id)).toBe('UNKNOWN_FEATURE');

  expect(
    await operator.call(
      'createFeatureFlag',
      { input: { id, name: 'New' } },
      'isEnabled audience type status',
    ),
  ).toMatchObject({
    isEnabled: false,
    audience: 'EVERYONE',
    type: 'BOOLEAN',
    status: 'DEVELOPMENT',
  });
  expect(await reasonOf(owner, id)).toBe('FLAG_DISABLED');

  await update(id, { isEnabled: true });
  expect(await reasonOf(owner, id)).toBe('GRANTED');

  await operator.call('deleteFeatureFlag', { id });
  expect(await reasonOf(owner, id)).toBe('UNKNOWN_FEATURE');
  expect(await operator.call('featureFlag', { id })).toBeNull();
});

test('overrides name a user by id or by email in any case, or a company, and lose to disabling', async () => {
  const [named, other] = await Promise.all([newCompany(), newCompany()]);
  for (const overrides of [
    { userOverrides: [named.user.id] },
    { userOverrides: [named.user.email.toUpperCase()] },
    { companyOverrides: [named.id] },
  ]) {
    const { id, audience } = await operator.flag(overrides);
    expect(audience).toBe('TARGETED');
    expect(await reasonOf(named.owner, id)).toBe('GRANTED');
    expect(await reasonOf(other.owner, id)).toBe('NOT_TARGETED');

    await update(id, { isEnabled: false });
    expect(await reasonOf(named.owner, id)).toBe('FLAG_DISABLED');
  }
});

test('only an explicit update opens a targeted flag to everyone', async () => {
  const { id: flagId } = await operator.flag();
  const [first, second] = [
    await operator.segment({ userIds: ['u'] }),
    await operator.segment({ userIds: ['u'] }),
  ];
  const link = (name, { id: segmentId }) =>
    operator.call(name, { flagId, segmentId }, 'audience segments { id }');

  expect(await link('attachSegment', first)).toMatchObject({ audience: 'TARGETED' });
  expect((await link('attachSegment', first)).segments).toEqual([{ id: first.id }]);
  expect(await reasonFor(flagId, { userId: 'u' })).toBe('GRANTED');

  await operator.call('updateSegment', { id: first.id, input: { isActive: false } });
  expect(await reasonFor(flagId, { userId: 'u' })).toBe('NOT_TARGETED');
  expect((await link('attachSegment', second)).segments).toHaveLength(2);

  await link('detachSegment', second);
  await operator.call('deleteSegment', { id: first.id });
  expect(
    await update(flagId, { rolloutPercent: null, userOverrides: [] }, 'audience segments { id }'),
  ).toMatchObject({ audience: 'TARGETED', segments: [] });
  expect(await reasonFor(flagId, { userId: 'u' })).toBe('NOT_TARGETED');

  await update(flagId, { audience: 'EVERYONE' });
  expect(await reasonFor(flagId, { userId: 'u' })).toBe('GRANTED');
  expect(await update(flagId, { name: 'Renamed' })).toMatchObject({ audience: 'EVERYONE' });
  expect(await update(flagId, { rolloutPercent: 0 })).toMatchObject({ audience: 'TARGETED' });
});

test('an update keeps what it leaves out, and null clears only what may be empty', async () => {
  const { id } = await operator.flag({
    description: 'Old',
    type: 'STRING',
    defaultValue: '1',
    userOverrides: ['a,"b"'],
  });

  expect(
    await update(
      id,
      { description: null, name: null },
      'name description defaultValue userOverrides',
    ),
  ).toMatchObject({
    name: 'A flag',
    description: null,
    defaultValue: '1',
    userOverrides: ['a,"b"'],
  });
});

test("a rule on tier reads the company's package", async () => {
  const [paying, other] = await Promise.all([newCompany(), newCompany()]);
  const { name } = await operator.limit(paying.id, {});
  const segment = await operator.segment({
    rules: [{ attribute: 'tier', operator: 'IN', values: [name] }],
  });
  const { id } = await operator.flag({ segmentIds: [segment.id] });

  expect(await reasonOf(paying.owner, id)).toBe('GRANTED');
  expect(await reasonOf(other.owner, id)).toBe('NOT_TARGETED');
  expect(await reasonFor(id, { companyId: paying.id })).toBe('GRANTED');
  expect(await reasonFor(id, { companyId: 'no such company', tier: name })).toBe('GRANTED');
});

test('only an operator names a context or sees the trace', async () => {
  const { owner } = await newCompany();
  const segment = await operator.segment({ userIds: ['u'], excludeCompanyIds: ['c'] });
  const { id: feature } = await operator.flag({ segmentIds: [segment.id], rolloutPercent: 100 });
  await operator.feature({ id: feature });
  const context = { userId: 'u', companyId: 'c' };

  const { reason, trace } = await operator.call(
    'featureAccess',
    { feature, context },
    'reason trace { check passed detail }',
  );
  expect(reason).toBe('NOT_ENTITLED');
  expect(trace.map(({ check, passed }) => `${check} ${passed}`)).toEqual([
    'FLAG true',
    'AUDIENCE false',
    'OVERRIDE false',
    'SEGMENT false',
    'ROLLOUT true',
    'ENTITLEMENT false',
  ]);
  expect(trace[3].detail).toBe(`The segment "${segment.name}" excludes this user or company.`);
  expect(await call(owner, 'featureAccess', { feature }, 'trace { check }')).toEqual({
    trace: null,
  });
  expect(await refusalOf(owner, 'featureAccess', { feature, context })).toBe('FORBIDDEN_ERROR');
});

test.each([[{ currentTime: 'noon' }], [['a list']], [{ long: 'a'.repeat(1001) }]])(
  'bad attributes are refused (%#)',
  async (attributes) => {
    const variables = { feature: 'any', context: { attributes } };
    expect(await refusalOf(sharedCrier().operator, 'featureAccess', variables)).toBe(
      'VALIDATION_ERROR',
    );
  },
);

test.each([
  [{ id: 'a b' }, 'id', 'INVALID_FORMAT'],
  [{ name: ' ' }, 'name', 'TOO_SHORT'],
  [{ rolloutPercent: 101 }, 'rolloutPercent', 'TOO_LARGE'],
  [{ type: 'NUMBER', defaultValue: '1' }, 'defaultValue', 'WRONG_TYPE'],
  [{ type: 'JSON' }, 'defaultValue', 'WRONG_TYPE'],
])('the flag %j is refused at its field', async (input, field, code) => {
  expect(
    await operator.call('createFeatureFlag', { input: { id: aName(), name: 'A flag', ...input } }),
  ).toMatchObject({ issues: [{ path: [field], code }] });
});

test.each([
  ['NUM_GT', ['many']],
  ['NUM_GT', ['1', '2']],
  ['DATE_AFTER', ['2027-03-22T09:00']],
  ['SEMVER_GT', []],
])('the rule %s %j is refused', async (ruleOperator, values) => {
  const rules = [{ attribute: 'a', operator: ruleOperator, values }];
  expect(await operator.call('createSegment', { input: { name: aName(), rules } })).toMatchObject({
    issues: [{ path: ['rules', '0', 'values'], code: 'INVALID_VALUE' }],
  });
});

test('of callers who race for one name or id, one wins', async () => {
  const name = aName();
  const outcomesOf = async (mutation, inputs) =>
    (await Promise.all(inputs.map((input) => operator.call(mutation, { input }))))
      .map((answer) => answer.reason ?? 'made')
      .sort();

  expect(await outcomesOf('createSegment', [{ name }, { name: name.toUpperCase() }])).toEqual([
    'NAME_TAKEN',
    'made',
  ]);
  expect(
    await outcomesOf('createFeatureFlag', [
      { id: name, name },
      { id: name, name },
    ]),
  ).toEqual(['ID_TAKEN', 'made']);
  const { id } = await operator.segment();
  expect(await operator.call('updateSegment', { id, input: { name } })).toMatchObject({
    reason: 'NAME_TAKEN',
  });
});

test('a flag with an unknown segment is not made', async () => {
  const id = aName();

  expect(
    await operator.call('createFeatureFlag', { input: { id, name: id, segmentIds: ['nope'] } }),
  ).toMatchObject({ resource: 'Segment' });
  expect(await operator.call('featureFlag', { id })).toBeNull();
});

test('flags and segments are listed, searched and paged', async () => {
  const search = aName();
  const segment = await operator.segment({ description: `100% ${search}` });
  await operator.flag({ id: `${search}.a`, status: 'ACTIVE' });
  await operator.flag({ id: `${search}.b`, segmentIds: [segment.id] });
  const list = (name, variables) =>
    operator.call(name, variables, 'nodes { id } pageInfo { endCursor }');
  const idsOf = async (name, variables) => (await list(name, variables)).nodes.map(({ id }) => id);

  const { nodes, pageInfo } = await list('featureFlags', {
    search: search.toUpperCase(),
    first: 1,
  });
  expect(nodes).toEqual([{ id: `${search}.a` }]);
  expect(await idsOf('featureFlags', { search, after: pageInfo.endCursor })).toEqual([
    `${search}.b`,
  ]);
  expect(await idsOf('featureFlags', { search, status: 'ACTIVE' })).toEqual([`${search}.a`]);
  expect(await idsOf('featureFlags', { segmentId: segment.id })).toEqual([`${search}.b`]);
  expect(await idsOf('segments', { search: `% ${search}` })).toEqual([segment.id]);
  expect(await idsOf('segments', { search: `1%${search}` })).toEqual([]);
  expect(await operator.call('segment', { id: segment.id }, 'name')).toEqual({
    name: segment.name,
  });
});

test('pickers find users and companies, and label their ids', async () => {
  const { id, name, user } = await newCompany();

  expect(
    await operator.call(
      'users',
      { search: user.email.slice(0, 20).toUpperCase() },
      'nodes { id email }',
    ),
  ).toEqual({ nodes: [user] });
  expect(await operator.call('companies', { search: id }, 'nodes { name }')).toEqual({
    nodes: [{ name }],
  });
  expect(await operator.call('userLabels', { ids: ['unknown', user.id] }, 'id label')).toEqual([
    { id: 'unknown', label: null },
    { id: user.id, label: user.email },
  ]);
  expect(await operator.call('companyLabels', { ids: [id] }, 'label')).toEqual([{ label: name }]);
});
