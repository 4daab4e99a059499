import { randomBytes } from 'node:crypto';
import { afterAll, afterEach, beforeEach, expect } from '@jest/globals';
import { authorizeAdapter, connectAdapter } from './adapter-channel.js';
import { createAdapterKit, someMedia } from './adapter-kit.js';

export const MIB = 1024 * 1024;

export function aVideo(byteSize = 100_000, overrides = {}) {
  const bytes = randomBytes(byteSize);
  return { bytes, ...someMedia(bytes, { kind: 'video', mimeType: 'video/mp4', ...overrides }) };
}

export function anImage(overrides = {}) {
  const bytes = randomBytes(1000);
  return { bytes, ...someMedia(bytes, overrides) };
}

/**
 * Gives each test of a file a new simulator with one connected account, and fails the test if the
 * adapter broke any of the platform's rules.
 */
export function useAdapter(definition, Simulator) {
  const { http, close } = createAdapterKit();
  const rig = {
    http,
    connect: (account) => connectAdapter(rig.adapter, account.connectInput, http),
    authorize: (client = {}, account = rig.account) =>
      authorizeAdapter(rig.adapter, rig.server, account, http, client),
    prepare: (step) => rig.adapter.prepare(step, rig.session),
    publish: (step) => rig.adapter.publish(step, rig.session),
    live: () => rig.server.postsOf(rig.account),
    requestsTo: (pathEnd: string) =>
      rig.server.requests.filter(({ url }) => url.pathname.endsWith(pathEnd)),
    /** Answers the next request that would create a post, or the next whose path ends so. */
    answerNext: (answer, pathEnd?: string) =>
      rig.server.failNext(
        [{ kind: 'answer', answer }],
        pathEnd && (({ url }) => url.pathname.endsWith(pathEnd)),
      ),
  };

  beforeEach(async () => {
    rig.server = await new Simulator().start();
    rig.adapter = definition.createAdapter(rig.server.settings);
    rig.account = rig.server.createAccount();
    Object.assign(rig, await rig.connect(rig.account));
  });
  afterEach(async () => {
    await rig.server.stop();
    expect(rig.server.violations).toEqual([]);
  });
  afterAll(close);
  return rig;
}
