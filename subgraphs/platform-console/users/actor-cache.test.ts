import { EventEmitter } from 'node:events';
import { jest } from '@jest/globals';
import { ActorCache } from './actor-cache.js';

function newCache() {
  const events = new EventEmitter();
  return new ActorCache({ on: events.on.bind(events), send: events.emit.bind(events) });
}
const answerFor = (userId, more = {}) => ({ actor: { userId }, ...more });
const REVOKED = { refusal: 'Revoked.' };

test('calls that come together, or soon after, share one load', async () => {
  const cache = newCache();
  const load = jest.fn(async () => answerFor('a'));

  await Promise.all([cache.get('token', load), cache.get('token', load)]);

  expect(await cache.get('token', load)).toEqual(answerFor('a'));
  expect(load).toHaveBeenCalledTimes(1);
});

test("forgetting a user drops their credentials and keeps another's", async () => {
  const cache = newCache();
  for (const user of ['a', 'b']) await cache.get(user, async () => answerFor(user));

  cache.forget('a');

  expect(await cache.get('a', async () => REVOKED)).toEqual(REVOKED);
  expect(await cache.get('b', async () => REVOKED)).toEqual(answerFor('b'));
});

test('a load that began before a change serves no call that came after it', async () => {
  const cache = newCache();
  let finish;
  const early = cache.get('token', () => new Promise((resolve) => (finish = resolve)));

  cache.forget('a');
  const during = cache.get('token', async () => REVOKED);
  finish(answerFor('a'));
  await early;

  expect(await during).toEqual(REVOKED);
  expect(await cache.get('token', async () => REVOKED)).toEqual(REVOKED);
});

test.each([
  ['a refusal', async () => REVOKED],
  ['a failure', () => Promise.reject(new Error('The database is away.'))],
  ['an expired token', async () => answerFor('a', { expiresAt: Date.now() })],
])('%s is not served again', async (_, load) => {
  const cache = newCache();
  await Promise.allSettled([cache.get('token', load)]);

  expect(await cache.get('token', async () => answerFor('b'))).toEqual(answerFor('b'));
});
