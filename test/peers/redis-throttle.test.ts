import { outcomesOf, signIn } from '../e2e/identity/operations.js';
import { anEmail, newCompany } from '../support/company.js';
import { startCrier } from '../support/crier.js';
import { freePort } from '../support/processes.mjs';
import { startRedis } from '../support/redis.js';

let redis, first, second;

beforeAll(async () => {
  redis = await startRedis();
  first = await startCrier({ REDIS_URL: redis.url });
  second = await startCrier({ ...first.settings, PORT: String(await freePort()) });
});
afterAll(() => Promise.all([first.stop(), second.stop(), redis.stop()]));

const TEN_THEN_THROTTLED = [...Array(10).fill('AuthError'), ...Array(4).fill('RateLimitError')];

async function guessAcross(processes) {
  const email = anEmail();
  const guesses = TEN_THEN_THROTTLED.map((_, index) =>
    signIn(processes[index % processes.length], email, 'wrong'),
  );
  return outcomesOf(await Promise.all(guesses));
}

test('processes share the count of wrong passwords, and each goes on alone without Redis', async () => {
  const { user } = await newCompany(first);
  expect(await guessAcross([first, second])).toEqual(TEN_THEN_THROTTLED);

  await redis.stop();

  expect(await guessAcross([first])).toEqual(TEN_THEN_THROTTLED);
  expect((await signIn(second, user.email)).__typename).toBe('Session');
});
