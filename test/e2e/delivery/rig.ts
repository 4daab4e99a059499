import { sharedCrier } from '../../support/crier.js';
import { eventually } from '../../support/eventually.js';
import { newPublisher } from '../../support/publishing.js';
import { MastodonSimulator } from '../../support/simulators/mastodon.js';

export const SERVER_ERROR = { kind: 'answer', answer: { status: 500, body: 'Server error' } };

/** A fresh company, whose one channel is a new account on this simulator. */
export async function publisherOn(server, { crier = sharedCrier(), ...settings } = {}) {
  const account = server.createAccount();
  return {
    ...(await newPublisher({ crier, connectInput: account.connectInput, ...settings })),
    server,
    account,
    live: () => server.postsOf(account),
    sends: () => server.requests.filter((request) => server.createsPost(request)),
  };
}

/**
 * Gives a function that makes a publisher on a server of its own, since a breaker is kept by host.
 * Mastodon's ignores idempotency keys, so that a second send shows as a second post.
 */
export function useOwnServers() {
  const servers = [];
  afterAll(() => Promise.all(servers.map((server) => server.stop())));
  return async ({ Simulator = MastodonSimulator, ...settings } = {}) => {
    const server = await new Simulator().start();
    servers.push(server);
    server.idempotency = 'ignored';
    return publisherOn(server, settings);
  };
}

/** Keeps the matching requests waiting, before they take effect, until the test lets them go. */
export function holdRequests(server, matches) {
  const handle = server.handle.bind(server);
  let release;
  let heldCount = 0;
  const released = new Promise((resolve) => (release = resolve));
  server.handle = async (request) => {
    if (matches(request)) {
      heldCount += 1;
      await released;
    }
    return handle(request);
  };
  return { release, untilHeld: () => eventually(() => expect(heldCount).toBeGreaterThan(0)) };
}
