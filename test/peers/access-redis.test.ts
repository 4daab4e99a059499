import { Redis } from 'ioredis';
import { operatorOf, reasonOf, startTwin } from '../support/console.js';
import { startCrier } from '../support/crier.js';
import { eventually } from '../support/eventually.js';
import { startRedis } from '../support/redis.js';

let redis, first, second;

beforeAll(async () => {
  redis = await startRedis();
  first = await startCrier({ REDIS_URL: redis.url });
  second = await startTwin(first);
}, 240_000);

afterAll(async () => {
  await Promise.all([first?.stop(), second?.stop()]);
  await redis?.stop();
});

test('a change is signalled through Redis, and still arrives when Redis is down', async () => {
  const operator = operatorOf(first);
  const { id } = await operator.flag({ isEnabled: false });
  const becomes = (reason) =>
    eventually(async () => expect(await reasonOf(second.operator, id)).toBe(reason));
  await becomes('FLAG_DISABLED');

  const listener = new Redis(redis.url);
  const heard = [];
  try {
    await listener.on('message', (_, message) => heard.push(message)).subscribe('crier:signals');
    await operator.call('updateFeatureFlag', { id, input: { isEnabled: true } });
    await becomes('GRANTED');
    await eventually(() => expect(heard).toContainEqual(expect.stringContaining('access-changed')));
  } finally {
    listener.disconnect();
  }

  await redis.stop();
  await operator.call('updateFeatureFlag', { id, input: { isEnabled: false } });
  expect(await reasonOf(first.operator, id)).toBe('FLAG_DISABLED');
  await becomes('FLAG_DISABLED');
});
