import { anEmail, newCompany, newMember, PASSWORD } from '../../support/company.js';
import { call, operatorOf, refusalOf, usageOf } from '../../support/console.js';
import { sharedCrier } from '../../support/crier.js';
import { eventually } from '../../support/eventually.js';

const operator = operatorOf();

async function meteredCompany(limit: number) {
  const company = await newCompany();
  const { id: feature } = await operator.feature({ defaultEnabled: true, defaultValue: limit });
  const consume = (input = {}, client = company.owner) =>
    call(client, 'consumeEntitlement', { input: { feature, ...input } }, 'used limit remaining');
  return { ...company, feature, consume };
}

test('consuming takes all of an amount or none', async () => {
  const { id, owner, feature, consume } = await meteredCompany(5);
  const check = (amount) =>
    call(owner, 'checkEntitlement', { feature, amount }, 'allowed used limit remaining');

  expect(await consume({ amount: 6 })).toMatchObject({
    code: 'ENTITLEMENT_ERROR',
    usage: { used: 0 },
  });
  expect(await consume({ amount: 3 })).toMatchObject({ used: 3, limit: 5, remaining: 2 });
  expect(await consume({ amount: 3 })).toMatchObject({ feature, usage: { used: 3, limit: 5 } });
  expect(await check(2)).toEqual({ allowed: true, used: 3, limit: 5, remaining: 2 });
  expect(await check(3)).toMatchObject({ allowed: false });
  expect(await operator.call('companyUsage', { companyId: id }, 'feature used')).toContainEqual({
    feature,
    used: 3,
  });
  expect(await usageOf((await newCompany()).owner, feature)).toMatchObject({ used: 0 });
});

test('a key consumes once, also in a race and at the limit', async () => {
  const { consume } = await meteredCompany(1);

  const answers = await Promise.all(
    Array.from({ length: 10 }, () => consume({ idempotencyKey: 'k' })),
  );

  expect(answers.map(({ used }) => used)).toEqual(Array(10).fill(1));
  expect(await consume({ idempotencyKey: 'k', amount: 2 })).toMatchObject({
    reason: 'IDEMPOTENCY_KEY_REUSED',
  });
});

test('a release gives units back once, and a refused key stays free', async () => {
  const { id: companyId, feature, consume } = await meteredCompany(2);
  const release = () =>
    operator.call(
      'releaseEntitlement',
      { input: { companyId, feature, idempotencyKey: 'first' } },
      'used',
    );
  await consume({ amount: 2, idempotencyKey: 'first' });
  expect(await consume({ idempotencyKey: 'second' })).toMatchObject({ code: 'ENTITLEMENT_ERROR' });

  expect(await release()).toMatchObject({ used: 0 });
  expect(await release()).toMatchObject({ code: 'NOT_FOUND_ERROR' });
  expect(await consume({ idempotencyKey: 'second' })).toMatchObject({ used: 1 });
});

test('a new month starts at nothing, and still knows the keys of the last', async () => {
  const { id, consume } = await meteredCompany(1);
  await consume({ idempotencyKey: 'late' });
  for (const table of ['monthly_usage', 'consumption']) {
    await sharedCrier().sql(
      `update console.${table} set month = month - interval '1 month' where company_id = $1`,
      [id],
    );
  }

  expect(await consume({ idempotencyKey: 'late' })).toMatchObject({ used: 0 });
  expect(await consume()).toMatchObject({ used: 1 });
});

test('the daily job forgets keys from before last month', async () => {
  const { id, consume } = await meteredCompany(-1);
  const crier = sharedCrier();
  for (const idempotencyKey of ['0', '1', '2']) await consume({ idempotencyKey });
  await crier.sql(
    `update console.consumption set month = month - idempotency_key::int * interval '1 month'
     where company_id = $1`,
    [id],
  );

  await crier.sql(`select graphile_worker.add_job('forget-old-consumption-keys')`);

  const keys =
    'select idempotency_key as key from console.consumption where company_id = $1 order by 1';
  await eventually(async () =>
    expect(await crier.sql(keys, [id])).toEqual([{ key: '0' }, { key: '1' }]),
  );
});

test('what cannot be consumed is refused with its reason', async () => {
  const company = await meteredCompany(-1);
  const { owner, feature, consume } = company;

  expect(await consume()).toMatchObject({ used: 1, limit: -1, remaining: -1 });
  expect(await consume({ amount: 0 })).toMatchObject({ issues: [{ path: ['amount'] }] });
  expect(await consume({ feature: 'channels' })).toMatchObject({
    issues: [{ code: 'NOT_METERED' }],
  });
  expect(await consume({ feature: 'nothing' })).toMatchObject({ code: 'NOT_FOUND_ERROR' });
  expect(await refusalOf(owner, 'checkEntitlement', { feature: 'nothing' })).toBe(
    'NOT_FOUND_ERROR',
  );
  expect(await consume({}, await newMember(company, 'VIEWER'))).toMatchObject({
    code: 'FORBIDDEN_ERROR',
  });

  await operator.flag({ id: feature, isEnabled: false });
  expect(await consume()).toMatchObject({ code: 'ENTITLEMENT_ERROR', usage: null });
});

test('open invitations hold seats, and a downgrade takes none away', async () => {
  const { id, owner, crier } = await newCompany();
  const invite = (email = anEmail()) =>
    call(owner, 'inviteMember', { input: { email, role: 'EDITOR' } }, 'token');
  await operator.limit(id, {}, { maxUsers: 3 });
  await invite();
  const { token } = await invite();
  expect(await invite()).toMatchObject({ feature: 'members', usage: { used: 3, limit: 3 } });

  await operator.limit(id, {}, { maxUsers: 1 });
  expect(
    await call(crier.anonymous, 'acceptInvitation', { input: { token, password: PASSWORD } }),
  ).toEqual({ __typename: 'Session' });
  expect(await usageOf(owner, 'members')).toMatchObject({ used: 3, limit: 1, remaining: 0 });

  await crier.sql('update console.invitation set expires_at = now() where company_id = $1', [id]);
  await operator.override(id, 'members', { value: 3 });
  expect(await invite()).toMatchObject({ __typename: 'IssuedInvitation' });
});
