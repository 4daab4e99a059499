import { Client, ERROR } from '../../support/client.js';
import { anEmail, newApiKey, newCompany, PASSWORD } from '../../support/company.js';
import { startCrier } from '../../support/crier.js';
import { eventually } from '../../support/eventually.js';
import { freePort } from '../../support/processes.mjs';
import {
  accept,
  clientOf,
  createApiKey,
  createCompany,
  invite,
  issuePasswordReset,
  outcomesOf,
  revokeApiKey,
  setOperatorRights,
  signIn,
  statusOf,
  viewerOf,
} from './operations.js';

// Two processes of one installation, with no Redis between them.
let open, closed;

beforeAll(async () => {
  open = await startCrier();
  closed = await startCrier({
    ...open.settings,
    PORT: String(await freePort()),
    CRIER_SIGNUP: 'closed',
  });
});
afterAll(() => Promise.all([open.stop(), closed.stop()]));

const operatorIds = async () =>
  (await open.operator.ask('{ operators { nodes { id } } }')).nodes.map(({ id }) => id);

test('the operator key has operator rights, and no user or company', async () => {
  expect(await viewerOf(open.operator)).toEqual({
    isOperator: true,
    user: null,
    company: null,
    role: null,
    scopes: [],
  });
});

test('where sign-up is closed, only an operator makes companies, and invitations still work', async () => {
  const { owner } = await newCompany(open);
  const signUp = (client) =>
    client.ask(`mutation ($input: SignUpInput!) { signUp(input: $input) { ${ERROR} } }`, {
      input: { email: anEmail(), password: PASSWORD, companyName: 'Customer' },
    });
  expect(await closed.anonymous.ask('{ signInOptions { isSignUpOpen } }')).toEqual({
    isSignUpOpen: false,
  });

  const member = clientOf(closed, await accept(closed, await invite(owner, anEmail())));

  expect((await createCompany(member)).code).toBe('FORBIDDEN_ERROR');
  expect((await signUp(closed.anonymous)).code).toBe('FORBIDDEN_ERROR');
  expect((await signUp(closed.operator)).__typename).toBe('Session');
});

test('an access token works in another process, which also notices what is revoked', async () => {
  const { owner } = await newCompany(open);
  const { secret, apiKey } = await createApiKey(owner);
  const elsewhere = [owner.token, secret].map((token) => new Client(closed.url, token));
  expect(await Promise.all(elsewhere.map(statusOf))).toEqual([200, 200]);

  await revokeApiKey(owner, apiKey.id);
  await owner.ask('mutation { signOut { __typename } }');

  await eventually(async () =>
    expect(await Promise.all(elsewhere.map(statusOf))).toEqual([401, 401]),
  );
});

test("operator rights are granted and withdrawn at once, and never pass to a company's key", async () => {
  const [first, second] = await Promise.all([newCompany(open), newCompany(open)]);
  expect((await setOperatorRights(first.owner, first.user.id, true)).code).toBe('FORBIDDEN_ERROR');
  expect((await setOperatorRights(open.operator, 'nonsense', true)).code).toBe('NOT_FOUND_ERROR');

  await setOperatorRights(open.operator, first.user.id, true);
  await setOperatorRights(first.owner, second.user.id, true);
  expect((await viewerOf(await newApiKey(first.owner, ['ADMIN']))).isOperator).toBe(false);
  await setOperatorRights(second.owner, first.user.id, false);

  expect((await viewerOf(first.owner)).isOperator).toBe(false);
  expect(await operatorIds()).toContain(second.user.id);
});

test('one operator stays when all are withdrawn at once', async () => {
  for (const { user } of await Promise.all([1, 2, 3].map(() => newCompany(open)))) {
    await setOperatorRights(open.operator, user.id, true);
  }
  const ids = await operatorIds();

  const answers = await Promise.all(ids.map((id) => setOperatorRights(open.operator, id, false)));

  expect(outcomesOf(answers)).toEqual(['LAST_OPERATOR', ...Array(ids.length - 1).fill('User')]);
  expect(await operatorIds()).toHaveLength(1);
});

test('the daily clean-up deletes what has expired, and nothing else', async () => {
  const { owner, user } = await newCompany(open);
  for (const email of [anEmail(), anEmail()]) {
    await invite(owner, email);
    await issuePasswordReset(open.operator, user.email);
  }
  await signIn(open, user.email);
  const rowsOfUser = [
    'console.session where user_id = $1',
    'console.invitation where inviter_id = $1',
    'console.account_token where user_id = $1',
  ];
  for (const rows of rowsOfUser) {
    const [table] = rows.split(' ');
    await open.sql(
      `update ${table} set expires_at = now() where id = (select id from ${rows} limit 1)`,
      [user.id],
    );
  }

  await open.sql("select graphile_worker.add_job('clean-up-identity')");

  for (const rows of rowsOfUser) {
    await eventually(async () =>
      expect(await open.sql(`select expires_at > now() as live from ${rows}`, [user.id])).toEqual([
        { live: true },
      ]),
    );
  }
});
