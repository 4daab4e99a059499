import { ok } from 'neverthrow';
import { classifyAnswer } from './classify-answer.js';

const judge = (kind, status, { body = '', headers = {}, tries = 0 } = {}) =>
  classifyAnswer(kind, ok({ status, headers, body: Buffer.from(body) }), tries, () => 0);

test('a webhook is tried again after 5 s, then 5 minutes, and ten times in all', () => {
  expect([0, 1, 8, 9].map((tries) => judge('Webhook', 500, { tries }).retryInMs)).toEqual([
    5000,
    300_000,
    86_400_000,
    null,
  ]);
});

test('Retry-After can lengthen a wait, up to a day', () => {
  const waitFor = (asked) => judge('Webhook', 429, { headers: { 'retry-after': asked } }).retryInMs;
  expect(['1', '60', '9999999', 'soon'].map(waitFor)).toEqual([5000, 60_000, 86_400_000, 5000]);
});

test('a redirect is no success, and a receiver that is gone is not tried again', () => {
  expect(judge('Webhook', 302).error).toContain('302');
  expect(judge('Webhook', 410)).toMatchObject({ isGone: true, retryInMs: null });
  expect(judge('SlackDestination', 404, { body: 'no_service' })).toMatchObject({
    isGone: true,
    retryInMs: null,
  });
  expect(judge('SlackDestination', 400, { body: 'invalid_payload' })).toMatchObject({
    isGone: false,
    retryInMs: null,
  });
});
