import { type Client, ERROR, expectType, ISSUES } from './client.js';
import type { PlatformSimulator, SimulatedAccount } from './simulators/simulator.js';

export function startOAuth(client: Client, input) {
  return client.ask(
    `mutation ($input: StartOAuthInput!) { startOAuth(input: $input) {
      ${ERROR} ${ISSUES} ... on ConfigError { setting } ... on OAuthStart { url }
    } }`,
    { input },
  );
}

/** Consents as the account's user, and gives the callback address that their browser would open. */
export async function consent(
  client: Client,
  server: PlatformSimulator,
  account: SimulatedAccount,
  input = {},
) {
  const { platform, serverUrl } = account.connectInput;
  const { url } = expectType(
    'OAuthStart',
    await startOAuth(client, { platform, serverUrl, ...input }),
  );
  return server.authorize(url, account);
}

export function visit(url: string | URL, request: RequestInit = {}) {
  return fetch(url, { redirect: 'manual', ...request });
}

export async function channelsOf(client: Client) {
  return (
    await client.ask('{ channels { nodes { id handle status missingScopes tokenExpiresAt } } }')
  ).nodes;
}
