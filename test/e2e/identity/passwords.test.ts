import { anEmail, newCompany, PASSWORD } from '../../support/company.js';
import {
  accept,
  changePassword,
  clientOf,
  invite,
  issuePasswordReset,
  outcomesOf,
  requestPasswordReset,
  resetPassword,
  setOperatorRights,
  signIn,
  statusOf,
} from './operations.js';

const NEW_PASSWORD = 'a different password';

test('a change needs the old password, and ends other sessions and open reset links', async () => {
  const { crier, user, owner } = await newCompany();
  const elsewhere = clientOf(crier, await signIn(crier, user.email));
  const { token } = await issuePasswordReset(crier.operator, user.email);
  expect(await changePassword(owner, 'wrong', NEW_PASSWORD)).toMatchObject({ code: 'AUTH_ERROR' });
  expect((await changePassword(owner, PASSWORD, 'short')).issues[0].path).toEqual(['newPassword']);
  expect(await statusOf(elsewhere)).toBe(200);

  expect((await changePassword(owner, PASSWORD, NEW_PASSWORD)).__typename).toBe('User');

  expect(await Promise.all([owner, elsewhere].map(statusOf))).toEqual([200, 401]);
  expect((await signIn(crier, user.email)).__typename).toBe('AuthError');
  expect((await signIn(crier, user.email, NEW_PASSWORD)).__typename).toBe('Session');
  expect((await resetPassword(crier, token, PASSWORD)).__typename).toBe('AuthError');
});

test('every password check draws on one allowance, which a reset restores', async () => {
  const [{ crier, user, owner }, other] = await Promise.all([newCompany(), newCompany()]);
  const invitation = await invite(other.owner, user.email);
  const guesses = Array.from({ length: 5 }, () => [
    accept(crier, invitation, 'wrong'),
    changePassword(owner, 'wrong', NEW_PASSWORD),
  ]);
  expect(outcomesOf(await Promise.all(guesses.flat()))).toEqual(Array(10).fill('AuthError'));

  expect(
    outcomesOf([
      await accept(crier, invitation),
      await changePassword(owner, PASSWORD, NEW_PASSWORD),
      await signIn(crier, user.email),
    ]),
  ).toEqual(Array(3).fill('RateLimitError'));

  const { token } = await issuePasswordReset(crier.operator, user.email);
  await resetPassword(crier, token, NEW_PASSWORD);
  expect((await signIn(crier, user.email, NEW_PASSWORD)).__typename).toBe('Session');
});

test('the operator key issues a reset link that works once and ends every session', async () => {
  const { crier, user, owner } = await newCompany();
  const { token, url } = await issuePasswordReset(crier.operator, user.email);
  expect(url).toBe(`${crier.url}/reset-password#token=${token}`);
  expect((await resetPassword(crier, token, 'short')).code).toBe('VALIDATION_ERROR');
  expect(await statusOf(owner)).toBe(200);

  const answers = await Promise.all([1, 2].map(() => resetPassword(crier, token, NEW_PASSWORD)));

  expect(outcomesOf(answers)).toEqual(['AuthError', 'Session']);
  expect(await statusOf(owner)).toBe(401);
  expect((await signIn(crier, user.email, NEW_PASSWORD)).user).toEqual(user);
});

test('a reset link expires', async () => {
  const { crier, user } = await newCompany();
  const { token } = await issuePasswordReset(crier.operator, user.email);
  await crier.sql('update console.account_token set expires_at = now() where user_id = $1', [
    user.id,
  ]);

  expect((await resetPassword(crier, token, NEW_PASSWORD)).code).toBe('AUTH_ERROR');
});

test('neither an owner nor a signed-in operator can issue a reset', async () => {
  const [{ crier, user, owner }, other] = await Promise.all([newCompany(), newCompany()]);
  expect((await issuePasswordReset(owner, other.user.email)).code).toBe('FORBIDDEN_ERROR');

  await setOperatorRights(crier.operator, user.id, true);

  expect((await issuePasswordReset(owner, other.user.email)).code).toBe('FORBIDDEN_ERROR');
  expect((await issuePasswordReset(crier.operator, anEmail())).code).toBe('NOT_FOUND_ERROR');
});

test('without email, a client is told so, and no address needs verifying', async () => {
  const { crier, user, owner } = await newCompany();

  expect(await crier.anonymous.ask('{ signInOptions { isSignUpOpen isEmailSetUp } }')).toEqual({
    isSignUpOpen: true,
    isEmailSetUp: false,
  });
  expect(await requestPasswordReset(crier, user.email)).toMatchObject({ setting: 'SMTP_URL' });
  expect(await owner.ask('{ viewer { needsEmailVerification } }')).toEqual({
    needsEmailVerification: false,
  });
});
