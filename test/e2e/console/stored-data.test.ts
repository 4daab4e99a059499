import { expectType } from '../../support/client.js';
import { newCompany, newMember } from '../../support/company.js';
import { aName, call, operatorOf } from '../../support/console.js';
import { sharedCrier } from '../../support/crier.js';

const FOREIGN_KEY_VIOLATION = '23503';
const CHECK_VIOLATION = '23514';

const operator = operatorOf();

async function uploadManifest(client) {
  const input = { clientName: aName(), manifest: { [aName()]: '{ viewer { isOperator } }' } };
  const manifest = await call(client, 'uploadOperationManifest', { input }, 'id createdAt');
  return expectType('OperationManifest', manifest);
}

test("the database itself refuses an operation in another company's manifest", async () => {
  const [ours, theirs] = await Promise.all([newCompany(), newCompany()]);
  const { id } = await uploadManifest(ours.owner);
  await expect(
    sharedCrier().sql(
      'update console.persisted_operation set company_id = $1 where manifest_id = $2',
      [theirs.id, id],
    ),
  ).rejects.toMatchObject({ code: FOREIGN_KEY_VIOLATION });
});

test('the database itself refuses a role that Crier does not know', async () => {
  const { id } = await newCompany();
  await expect(
    sharedCrier().sql("update console.membership set role = 'BOSS' where company_id = $1", [id]),
  ).rejects.toMatchObject({ code: CHECK_VIOLATION });
});

test('a user without a company does not find the manifests that have none', async () => {
  const { id } = await uploadManifest(sharedCrier().operator);
  const user = await newMember(await newCompany(), 'ADMIN');
  expectType('Deleted', await call(user, 'leaveCompany'));

  expectType('NotFoundError', await call(user, 'retireOperationManifest', { id }));
  expectType('OperationManifest', await operator.call('retireOperationManifest', { id }));
});

test('the audit entries of grants hold their columns, and no related record', async () => {
  const { id: companyId } = await newCompany();
  const { id: featureId } = await operator.feature();
  const { id: packageId } = await operator.limit(companyId, { [featureId]: 3 });
  await operator.override(companyId, featureId, { value: 5 });

  const entries = await sharedCrier().sql(
    `select details -> 'after' as after from console.audit_log
     where details -> 'after' ->> 'featureId' = $1 order by id`,
    [featureId],
  );
  const grant = { id: expect.any(String), featureId, enabled: true };
  expect(entries).toEqual([
    { after: { ...grant, packageId, value: 3 } },
    { after: { ...grant, companyId, value: 5, expiresAt: null } },
  ]);
});

test('companies are found by their package, and a malformed id finds none', async () => {
  const { id } = await newCompany();
  const { id: packageId } = await operator.limit(id, {});
  const companiesOn = async (packageId) =>
    (await operator.call('companies', { packageId }, 'nodes { id }')).nodes;

  expect(await companiesOn(packageId)).toEqual([{ id }]);
  expect(await companiesOn('not an id')).toEqual([]);
});

test.each(["it's ?", 'a \\? b', '$1 :name', '100%_'])(
  'a search finds the text %s',
  async (text) => {
    const name = `${aName()} ${text}`;
    const { id } = await operator.segment({ name });

    expect(await operator.call('segments', { search: name }, 'nodes { id }')).toEqual({
      nodes: [{ id }],
    });
  },
);

test("an admin lists their own company's manifests, and an operator everyone's on request", async () => {
  const [ours, theirs] = await Promise.all([newCompany(), newCompany()]);
  await uploadManifest(theirs.owner);
  const { id, createdAt } = await uploadManifest(ours.owner);
  const list = (client, everyCompany, selection = 'id') =>
    call(client, 'operationManifests', { everyCompany, first: 100 }, `nodes { ${selection} }`);

  expect(
    await list(ours.owner, true, 'id createdAt isGlobal operations { nodes { type } }'),
  ).toEqual({
    nodes: [{ id, createdAt, isGlobal: false, operations: { nodes: [{ type: 'query' }] } }],
  });
  expect((await list(sharedCrier().operator, true)).nodes).toContainEqual({ id });
  expect((await list(sharedCrier().operator, false)).nodes).not.toContainEqual({ id });
});
