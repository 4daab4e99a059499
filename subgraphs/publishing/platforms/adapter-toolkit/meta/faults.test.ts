import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { INSTAGRAM } from '../../instagram/faults.js';
import { faultOfAnswer } from './faults.js';

const faultOf = (status, body) =>
  faultOfAnswer({ status, headers: {}, body: Buffer.from(JSON.stringify(body)) }, INSTAGRAM);

test('no server error is taken as proof that nothing was posted', () => {
  const code = fc.oneof(fc.constantFrom(4, 100, 190, 200, 368, 506), fc.integer());
  const subcode = fc.constantFrom(undefined, 33, 463, ...INSTAGRAM.meanings.keys());
  fc.assert(
    fc.property(
      fc.integer({ min: 500, max: 599 }),
      code,
      subcode,
      (status, code, error_subcode) => {
        expect(['unknown', 'suspect']).toContain(
          faultOf(status, { error: { code, error_subcode } }).kind,
        );
      },
    ),
    { seed: 8 },
  );
});

test('the body decides, whatever the status', () => {
  expect(faultOf(200, { id: '1' })).toBeNull();
  expect(faultOf(200, { error: { code: 190 } }).kind).toBe('unauthorized');
  expect(faultOf(403, { error: { code: 4 } }).kind).toBe('rate-limited');
  expect(faultOf(403, { error: { code: 4, error_subcode: 2207051 } }).kind).toBe('suspect');
});

test('`is_transient` counts only where the code is unfamiliar', () => {
  expect(faultOf(400, { error: { code: 7777, is_transient: true } }).kind).toBe('unknown');
  expect(faultOf(400, { error: { code: 100, is_transient: true } }).kind).toBe('rejected');
});

test('the message has the words meant for users, and the numbers to look up', () => {
  const error = {
    code: 25,
    error_subcode: 2207050,
    message: 'Internal',
    error_user_msg: 'Restricted',
  };
  expect(faultOf(400, { error }).message).toContain('Restricted (error 25/2207050)');
});
