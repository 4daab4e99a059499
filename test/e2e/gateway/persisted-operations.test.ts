import { createHash, randomUUID } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ERROR, expectType, ISSUES } from '../../support/client.js';
import { newApiKey, newCompany, newMember } from '../../support/company.js';
import { sharedCrier } from '../../support/crier.js';
import { newFolder, runCommand } from '../../support/processes.mjs';

const crier = sharedCrier();
const hashOf = (text) => createHash('sha256').update(text).digest('hex');
const aQuery = (selection = 'viewer { role }') =>
  `# ${randomUUID()}\r\nquery Mine {\t${selection} }`;
const apolloManifest = (...bodies) => ({
  format: 'apollo-persisted-query-manifest',
  version: 1,
  operations: bodies.map((body) => ({
    id: hashOf(body),
    name: /(?:query|mutation) (\w+)/.exec(body)[1],
    type: 'query',
    body,
  })),
});

const MANIFEST =
  'id clientName operationCount isGlobal lastUsedAt retiredAt operations { nodes { id name type body } }';
const upload = (client, manifest, input = {}) =>
  client.ask(
    `mutation ($input: UploadOperationManifestInput!) { uploadOperationManifest(input: $input) {
      ${ERROR} ${ISSUES} ... on ConflictError { reason } ... on OperationManifest { ${MANIFEST} } } }`,
    { input: { clientName: 'ios', manifest, ...input } },
  );
const retire = (client, id) =>
  client.ask(`mutation ($id: ID!) { retireOperationManifest(id: $id) { ${ERROR} } }`, { id });

/** The data, or the status and code of the refusal. */
async function call({ url, headers }, fields, method = 'POST') {
  const search = Object.entries(fields).map(([name, value]) => [
    name,
    typeof value === 'string' ? value : JSON.stringify(value),
  ]);
  const response = await (method === 'GET'
    ? fetch(`${url}/graphql?${new URLSearchParams(search)}`, { headers })
    : fetch(`${url}/graphql`, {
        method,
        headers: { ...headers, 'content-type': 'application/json' },
        body: JSON.stringify(fields),
      }));
  const { data, errors } = await response.json();
  return errors ? `${response.status} ${errors[0].extensions.code}` : data;
}
const byHash = (sha256Hash) => ({ extensions: { persistedQuery: { version: 1, sha256Hash } } });
const AS_OWNER = { viewer: { role: 'OWNER' } };
const NOT_LISTED = '404 PERSISTED_QUERY_NOT_IN_LIST';
const NOT_SAFE = '403 QUERY_NOT_IN_SAFELIST';

test('a stored operation runs by each way of naming it, by POST and GET, and notes its use', async () => {
  const { owner } = await newCompany();
  const body = aQuery();
  const manifest = expectType('OperationManifest', await upload(owner, { 'relay-1': body }));
  expect(manifest).toMatchObject({
    lastUsedAt: null,
    operations: { nodes: [{ id: 'relay-1', name: 'Mine', type: 'query', body }] },
  });

  for (const fields of [
    byHash(hashOf(body)),
    { documentId: `sha256:${hashOf(body)}` },
    { documentId: 'relay-1' },
    { doc_id: 'relay-1' },
  ]) {
    expect([await call(owner, fields), await call(owner, fields, 'GET')]).toEqual([
      AS_OWNER,
      AS_OWNER,
    ]);
  }
  expect(
    (await owner.ask(`{ operationManifest(id: "${manifest.id}") { lastUsedAt } }`)).lastUsedAt,
  ).not.toBeNull();
});

test('a stored mutation takes variables, and is 405 by GET', async () => {
  const { owner } = await newCompany();
  const body =
    'mutation Rename($name: String!) { renameCompany(name: $name) { ... on Company { name } } }';
  await upload(owner, apolloManifest(body));
  const fields = { ...byHash(hashOf(body)), variables: { name: 'Renamed' } };

  expect(await call(owner, fields, 'GET')).toMatch(/^405 /);
  expect(await call(owner, fields)).toEqual({ renameCompany: { name: 'Renamed' } });
});

test('sending a text beside its hash registers nothing', async () => {
  const { owner } = await newCompany();
  const query = aQuery();

  expect(await call(owner, { query, ...byHash(hashOf(query)) })).toEqual(AS_OWNER);
  expect(await call(owner, byHash(hashOf(query)))).toBe(NOT_LISTED);
  expect(await call(owner, { documentId: 'a\u0000b' })).toBe(NOT_LISTED);
});

test('one bad operation refuses the manifest, and is named', async () => {
  const { owner } = await newCompany();
  const good = aQuery();

  const { issues } = await upload(
    owner,
    apolloManifest(good, 'query Broken { viewer { shoeSize } }'),
  );

  expect(issues).toEqual([
    {
      path: ['manifest', 'operations', '1'],
      code: 'INVALID_OPERATION',
      message: expect.stringMatching(/Broken.*shoeSize/),
    },
  ]);
  expect(await call(owner, byHash(hashOf(good)))).toBe(NOT_LISTED);
});

test.each([
  [{}],
  [[]],
  ['text'],
  [{ a: 1 }],
  [{ format: 'other' }],
  [{ a: '{' }],
  [{ a: 'subscription { x }' }],
  [{ a: 'fragment f on Query { __typename }' }],
])('the manifest %j is a ValidationError', async (manifest) => {
  const { owner } = await newCompany();
  expect((await upload(owner, manifest)).issues[0].path[0]).toBe('manifest');
});

test('an id never changes its text, even once retired; the same upload is the same manifest', async () => {
  const { owner } = await newCompany();
  const body = aQuery();
  const [first, second] = await Promise.all([
    upload(owner, { a: body }),
    upload(owner, { a: body }),
  ]);
  expect(second.id).toBe(first.id);
  expect(await call(owner, { documentId: 'a' })).toEqual(AS_OWNER);

  await retire(owner, first.id);

  expect(await call(owner, { documentId: 'a' })).toBe(NOT_LISTED);
  expect((await upload(owner, { a: aQuery() })).reason).toBe('OPERATION_CHANGED');
  const { nodes } = await owner.ask(
    '{ auditLogs(filter: { entity: "OperationManifest" }) { nodes { action } } }',
  );
  expect(nodes).toEqual([{ action: 'RETIRE' }, { action: 'CREATE' }]);
});

test("a company's manifest serves it alone; the operator's serves everyone, and wins", async () => {
  const [{ owner }, other] = await Promise.all([newCompany(), newCompany()]);
  const id = randomUUID();
  const own = await upload(owner, { [id]: aQuery() });
  expect([await call(owner, { doc_id: id }), await call(other.owner, { doc_id: id })]).toEqual([
    AS_OWNER,
    NOT_LISTED,
  ]);
  expect((await retire(other.owner, own.id)).code).toBe('NOT_FOUND_ERROR');

  const global = await upload(crier.operator, { [id]: aQuery('__typename') });

  expect(global.isGlobal).toBe(true);
  for (const client of [owner, other.owner, crier.anonymous])
    expect(await call(client, { doc_id: id })).toEqual({ __typename: 'Query' });
  expect((await retire(owner, global.id)).code).toBe('NOT_FOUND_ERROR');
});

test('only an admin uploads, and only an operator for everyone', async () => {
  const company = await newCompany();
  expect((await upload(await newMember(company, 'REVIEWER'), { a: aQuery() })).code).toBe(
    'FORBIDDEN_ERROR',
  );
  expect((await upload(company.owner, { a: aQuery() }, { isGlobal: true })).code).toBe(
    'FORBIDDEN_ERROR',
  );
});

test("a persistedOnly key runs its own company's manifests, and nothing else", async () => {
  const { owner } = await newCompany();
  const [listed, android, global, unlisted] = [aQuery(), aQuery(), aQuery(), aQuery()];
  await upload(owner, apolloManifest(listed));
  await upload(owner, apolloManifest(android), { clientName: 'android' });
  await upload(crier.operator, apolloManifest(global));
  const key = await newApiKey(owner, ['READ'], { persistedOnly: true });
  const bound = await newApiKey(owner, ['READ'], { persistedOnly: true, clientName: 'ios' });

  expect(await call(key, byHash(hashOf(android)))).toEqual(AS_OWNER);
  expect(await call(bound, byHash(hashOf(listed)))).toEqual(AS_OWNER);
  expect(await call(bound, { query: listed })).toEqual(AS_OWNER);
  expect(await call(bound, byHash(hashOf(android)))).toBe(NOT_LISTED);
  expect(await call(key, byHash(hashOf(global)))).toBe(NOT_LISTED);
  for (const fields of [
    { query: unlisted },
    { query: unlisted, ...byHash(hashOf(listed)) },
    { query: '{ __schema { types { name } } }' },
  ]) {
    expect([await call(key, fields), await call(key, fields, 'GET')]).toEqual([NOT_SAFE, NOT_SAFE]);
  }
});

test('even through a listed mutation, it can neither upload manifests nor make keys, and has no plain route', async () => {
  const { owner } = await newCompany();
  await upload(owner, {
    escape: `mutation {
      uploadOperationManifest(input: { clientName: "x", manifest: { a: "{ __typename }" } }) { __typename }
      createApiKey(input: { name: "x", scopes: [READ] }) { __typename } }`,
  });
  const key = await newApiKey(owner, ['READ', 'WRITE', 'ADMIN'], { persistedOnly: true });

  for (const [method, route] of [
    ['POST', '/uploads'],
    ['GET', '/reports/days.csv'],
  ]) {
    expect((await fetch(crier.url + route, { method, headers: key.headers })).status).toBe(403);
  }
  const forbidden = { __typename: 'ForbiddenError' };
  expect(await call(key, { doc_id: 'escape' })).toEqual({
    uploadOperationManifest: forbidden,
    createApiKey: forbidden,
  });
});

test('`crier operations` pushes a manifest, and says what a schema would break', async () => {
  const { owner } = await newCompany();
  const settings = {
    CRIER_URL: crier.url,
    CRIER_API_KEY: (await newApiKey(owner, ['ADMIN'])).token,
  };
  const folder = newFolder();
  writeFileSync(
    path.join(folder, 'ios.json'),
    JSON.stringify(
      apolloManifest('query Role { viewer { role } }', 'query Key { viewer { isOperator } }'),
    ),
  );
  writeFileSync(
    path.join(folder, 'next.graphql'),
    readFileSync('gateway/schema.graphql', 'utf8').replaceAll('  isOperator: Boolean!', ''),
  );
  const operations = (...words) => runCommand(['operations', ...words], settings, folder);

  expect(await operations('push', 'ios.json')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('2 operations for ios'),
  });
  const [same, next] = await Promise.all([
    operations('check'),
    operations('check', 'next.graphql'),
  ]);

  expect(same).toMatchObject({ status: 0, stdout: expect.stringContaining('none of the 2') });
  expect(next).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^ios .*Key: .*isOperator.*\n$/),
    stderr: expect.stringContaining('1 of 2'),
  });
});
