import { ERROR } from '../../support/client.js';
import { anEmail, newApiKey, newCompany, newMember } from '../../support/company.js';
import {
  accept,
  changeRole,
  clientOf,
  inCompany,
  invite,
  outcomesOf,
  removeMember,
  signIn,
  userIdOf,
  viewerOf,
} from './operations.js';

const openInvitations = async (client) =>
  (await client.ask('{ invitations { nodes { email role invitedBy { id } } } }')).nodes;
const revoke = (client, { invitation }) =>
  client.ask(`mutation ($id: ID!) { revokeInvitation(id: $id) { ${ERROR} } }`, invitation);

test('a new address gets an account with the invited role', async () => {
  const { id, crier, owner, user } = await newCompany();
  const email = anEmail();
  const invitation = await invite(owner, email.toUpperCase(), 'REVIEWER');
  expect(invitation.url).toBe(`${crier.url}/accept-invitation#token=${invitation.token}`);
  expect((await accept(crier, invitation, 'short')).issues[0].path).toEqual(['password']);
  expect(await openInvitations(owner)).toEqual([
    { email, role: 'REVIEWER', invitedBy: { id: user.id } },
  ]);

  const member = clientOf(crier, await accept(crier, invitation));

  expect(await viewerOf(member)).toMatchObject({
    role: 'REVIEWER',
    user: { email },
    company: { id },
  });
  expect(await openInvitations(owner)).toEqual([]);
  expect(await invite(owner, email)).toMatchObject({ reason: 'ALREADY_MEMBER' });
});

test('an invitation is good once, even when accepted several times at once', async () => {
  const { crier, owner } = await newCompany();
  const invitation = await invite(owner, anEmail());

  const answers = await Promise.all([1, 2, 3].map(() => accept(crier, invitation)));

  expect(outcomesOf(answers)).toEqual(['AuthError', 'AuthError', 'Session']);
});

test("an existing account joins with its own password, which the token's holder cannot change", async () => {
  const [{ id, crier, owner }, guest] = await Promise.all([newCompany(), newCompany()]);
  const invitation = await invite(owner, guest.user.email, 'VIEWER');

  expect((await accept(crier, invitation, "the inviter's choice")).code).toBe('AUTH_ERROR');
  expect((await signIn(crier, guest.user.email, "the inviter's choice")).code).toBe('AUTH_ERROR');

  expect(await accept(crier, invitation)).toMatchObject({ user: guest.user, company: { id } });
  expect((await viewerOf(inCompany(guest.owner, id))).role).toBe('VIEWER');
  expect((await viewerOf(guest.owner)).company.id).toBe(guest.id);
});

test('one that has expired, or was revoked or replaced, is refused', async () => {
  const [{ crier, owner }, other] = await Promise.all([newCompany(), newCompany()]);
  const email = anEmail();
  const [expired, revoked, replaced] = await Promise.all(
    [anEmail(), anEmail(), email].map((address) => invite(owner, address)),
  );
  await crier.sql('update console.invitation set expires_at = now() where id = $1', [
    expired.invitation.id,
  ]);
  expect((await revoke(other.owner, revoked)).code).toBe('NOT_FOUND_ERROR');
  expect((await revoke(owner, revoked)).__typename).toBe('Deleted');
  await invite(owner, email, 'VIEWER');

  for (const invitation of [expired, revoked, replaced, { token: 'nonsense' }]) {
    expect((await accept(crier, invitation)).code).toBe('AUTH_ERROR');
  }
  expect(await openInvitations(owner)).toMatchObject([{ email, role: 'VIEWER' }]);
  expect(await openInvitations(other.owner)).toEqual([]);
});

test("admins invite, but only a signed-in owner makes, replaces or revokes an owner's invitation", async () => {
  const company = await newCompany();
  const [admin, reviewer, ownersKey] = await Promise.all([
    newMember(company, 'ADMIN'),
    newMember(company, 'REVIEWER'),
    newApiKey(company.owner, ['ADMIN']),
  ]);
  const email = anEmail();
  const toOwn = await invite(company.owner, email, 'OWNER');

  expect(
    outcomesOf([
      await invite(reviewer, anEmail(), 'VIEWER'),
      await invite(admin, anEmail(), 'OWNER'),
      await invite(ownersKey, anEmail(), 'OWNER'),
      await invite(admin, email, 'VIEWER'),
      await revoke(admin, toOwn),
    ]),
  ).toEqual(Array(5).fill('ForbiddenError'));
  expect((await invite(admin, anEmail(), 'ADMIN')).__typename).toBe('IssuedInvitation');
});

test('an inviter who loses a role loses the invitations that needed it', async () => {
  const company = await newCompany();
  const inviter = await newMember(company, 'OWNER');
  const inviterId = await userIdOf(inviter);
  const toOwn = await invite(inviter, anEmail(), 'OWNER');
  const toEdit = await invite(inviter, anEmail(), 'EDITOR');

  await changeRole(company.owner, inviterId, 'ADMIN');
  expect((await accept(company.crier, toOwn)).code).toBe('AUTH_ERROR');
  expect(await openInvitations(company.owner)).toMatchObject([{ role: 'EDITOR' }]);

  await removeMember(company.owner, inviterId);
  expect((await accept(company.crier, toEdit)).code).toBe('AUTH_ERROR');
});
