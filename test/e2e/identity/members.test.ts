import { ERROR } from '../../support/client.js';
import { newApiKey, newCompany, newMember } from '../../support/company.js';
import {
  accept,
  changeRole,
  createCompany,
  inCompany,
  invite,
  outcomesOf,
  removeMember,
  renameCompany,
  statusOf,
  userIdOf,
  VIEWER,
  viewerOf,
} from './operations.js';

const leave = (client) =>
  client.ask(`mutation { leaveCompany { ${ERROR} ... on ConflictError { reason } } }`);

describe('companies', () => {
  test('X-Company-Id chooses among them, and the first is the default', async () => {
    const { id, owner } = await newCompany();
    const second = await createCompany(owner);

    await renameCompany(inCompany(owner, second.id.toUpperCase()), ' Renamed ');

    expect(
      await owner.ask(
        '{ viewer { company { id } memberships { nodes { role company { name } } } } }',
      ),
    ).toEqual({
      company: { id },
      memberships: {
        nodes: [
          { role: 'OWNER', company: { name: 'Test company' } },
          { role: 'OWNER', company: { name: 'Renamed' } },
        ],
      },
    });
  });

  test('naming one that the user is not in is refused, never taken as the default', async () => {
    const [{ owner }, other] = await Promise.all([newCompany(), newCompany()]);
    expect(await statusOf(owner)).toBe(200);

    for (const id of [other.id, 'nonsense']) {
      expect(await inCompany(owner, id).send(VIEWER)).toMatchObject({
        status: 401,
        errors: [{ message: expect.stringContaining('X-Company-Id') }],
      });
    }
  });

  test('a name has limits, and only an admin changes it', async () => {
    const company = await newCompany();

    expect((await createCompany(company.owner, ' ')).code).toBe('VALIDATION_ERROR');
    expect((await renameCompany(company.owner, 'n'.repeat(201))).code).toBe('VALIDATION_ERROR');
    const reviewer = await newMember(company, 'REVIEWER');
    expect((await renameCompany(reviewer, 'Mine')).code).toBe('FORBIDDEN_ERROR');
  });
});

test('any member pages through the members', async () => {
  const company = await newCompany();
  const viewer = await newMember(company, 'VIEWER');
  const page = (after) =>
    viewer.ask(
      `query ($after: String) { members(first: 1, after: $after) {
        nodes { role user { id email } } pageInfo { hasNextPage endCursor }
      } }`,
      { after },
    );

  const first = await page(null);

  expect(first.nodes).toEqual([{ role: 'OWNER', user: company.user }]);
  expect(await page(first.pageInfo.endCursor)).toMatchObject({
    nodes: [{ role: 'VIEWER' }],
    pageInfo: { hasNextPage: false },
  });
});

test('a new role applies at once, and only an owner manages owners', async () => {
  const [company, other] = await Promise.all([newCompany(), newCompany()]);
  const [admin, editor] = await Promise.all(
    ['ADMIN', 'EDITOR'].map((role) => newMember(company, role)),
  );
  const editorId = await userIdOf(editor);

  expect(
    outcomesOf([
      await changeRole(editor, editorId, 'ADMIN'),
      await changeRole(admin, editorId, 'OWNER'),
      await changeRole(admin, company.user.id, 'VIEWER'),
      await removeMember(admin, company.user.id),
    ]),
  ).toEqual(Array(4).fill('ForbiddenError'));
  expect((await changeRole(other.owner, editorId, 'VIEWER')).code).toBe('NOT_FOUND_ERROR');
  expect((await removeMember(admin, 'nonsense')).code).toBe('NOT_FOUND_ERROR');

  expect(await changeRole(admin, editorId, 'REVIEWER')).toMatchObject({ role: 'REVIEWER' });
  expect((await viewerOf(editor)).scopes).toEqual(['READ', 'WRITE', 'APPROVE']);
});

test('a removed member loses the company at once, and their keys stay dead if they return', async () => {
  const company = await newCompany();
  const admin = await newMember(company, 'ADMIN');
  const key = await newApiKey(admin, ['READ']);
  const { user } = await viewerOf(key);

  await removeMember(company.owner, user.id);

  expect(await viewerOf(admin)).toMatchObject({ company: null, role: null, scopes: [] });
  expect(await statusOf(key)).toBe(401);
  expect((await leave(admin)).code).toBe('FORBIDDEN_ERROR');

  await accept(company.crier, await invite(company.owner, user.email, 'ADMIN'));
  expect((await viewerOf(admin)).role).toBe('ADMIN');
  expect(await statusOf(key)).toBe(401);
  expect((await leave(admin)).__typename).toBe('Deleted');
});

describe('the last owner', () => {
  test('cannot leave, be removed or step down', async () => {
    const { owner, user } = await newCompany();

    expect(
      outcomesOf([
        await leave(owner),
        await removeMember(owner, user.id),
        await changeRole(owner, user.id, 'ADMIN'),
      ]),
    ).toEqual(Array(3).fill('LAST_OWNER'));
  });

  test('stays when all the owners leave at once', async () => {
    const company = await newCompany();
    const others = await Promise.all([1, 2, 3].map(() => newMember(company, 'OWNER')));

    const answers = await Promise.all([company.owner, ...others].map(leave));

    expect(outcomesOf(answers)).toEqual(['Deleted', 'Deleted', 'Deleted', 'LAST_OWNER']);
  });

  test('stays when two owners demote each other at once', async () => {
    const company = await newCompany();
    const rival = await newMember(company, 'OWNER');
    const rivalId = await userIdOf(rival);

    const answers = await Promise.all([
      changeRole(company.owner, rivalId, 'ADMIN'),
      changeRole(rival, company.user.id, 'ADMIN'),
    ]);

    expect(outcomesOf(answers)).toEqual(['ForbiddenError', 'Membership']);
  });
});
