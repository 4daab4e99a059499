import { createHash, randomBytes } from 'node:crypto';
import { aStep } from './adapter-kit.js';

const MAX_PREPARE_ROUNDS = 10;

export const aMinuteAgo = () => new Date(Date.now() - 60_000);

/** A result's value. A fault fails the test, with all that it says. */
export function valueOf(result) {
  if (result.isErr()) throw new Error(`Unexpected fault: ${JSON.stringify(result.error)}`);
  return result.value;
}

/** One connected account, whose adapter is called in the order that a delivery calls it. */
export async function connectAdapter(adapter, connectInput, http) {
  const session = { ...valueOf(await adapter.connect(connectInput, http)), http };

  async function prepared(overrides = {}) {
    const step = aStep(overrides);
    let result = await adapter.prepare(step, session);
    for (let round = 1; round < MAX_PREPARE_ROUNDS && result.error?.kind === 'not-ready'; round++)
      result = await adapter.prepare(step, session);
    valueOf(result);
    return step;
  }

  return {
    session,
    prepared,
    post: async (overrides = {}) =>
      valueOf(await adapter.publish(await prepared(overrides), session)),
    lookUp: async (step, since = aMinuteAgo()) =>
      valueOf(await adapter.lookUp(step, session, since)),
  };
}

/** Plays the whole authorization-code flow, and returns what the exchange gave. */
export async function authorizeAdapter({ oauth }, simulator, account, http, client = {}) {
  const codeVerifier = randomBytes(32).toString('base64url');
  const request = {
    redirectUri: 'https://crier.example/oauth/callback',
    serverUrl: null,
    registration: null,
    variant: null,
    state: 'the-state',
    codeVerifier,
    codeChallenge: createHash('sha256').update(codeVerifier).digest('base64url'),
    ...client,
  };
  if (oauth.registerApp)
    request.registration = valueOf(
      await oauth.registerApp(request.serverUrl, request.redirectUri, http),
    );
  const callback = new URL(simulator.authorize(oauth.authorizationUrl(request), account));
  if (callback.searchParams.get('state') !== request.state) throw new Error('The state was lost.');
  return oauth.exchange({ ...request, code: callback.searchParams.get('code') }, http);
}
