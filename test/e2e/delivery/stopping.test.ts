import { setTimeout as sleep } from 'node:timers/promises';
import { pause, resume } from '../../support/decisions.js';
import { eventually } from '../../support/eventually.js';
import { upload } from '../../support/media.js';
import { aPortableImage } from '../../support/portable-media.js';
import { logLinesAbout } from '../../support/processes.mjs';
import {
  changeSettings,
  connect,
  deadLetters,
  ended,
  inSeconds,
  posts,
  send,
  untilDelivery,
} from '../../support/publishing.js';
import { holdRequests, useOwnServers } from './rig.js';

const newPublisher = useOwnServers();

const textsOf = (company) => company.live().map(({ text }) => text);
const rateLimit = ({ server }) => ({ kind: 'answer', answer: server.rateLimitAnswer(600) });
const CANCELED = { status: 'CANCELED', deliveries: [{ status: 'CANCELED', nextAttemptAt: null }] };
const THREAD = { text: 'One', thread: [{ text: 'Two' }, { text: 'Three' }] };

describe('a due post can be canceled while it waits for', () => {
  test.concurrent('a rate limit', async () => {
    const company = await newPublisher();
    company.server.failNext([rateLimit(company)]);
    const post = await untilDelivery(company.owner, await send(company), {
      waitReason: 'RATE_LIMIT',
    });

    expect(await posts.cancel(company.owner, post.id)).toMatchObject(CANCELED);
    expect(await deadLetters(company.owner)).toEqual([]);
    expect(company.live()).toEqual([]);
  });

  test.concurrent('a retry', async () => {
    const company = await newPublisher();
    const { owner, server } = company;
    server.mishapFor = ({ method }) => (method === 'POST' ? { kind: 'reset-before' } : undefined);
    const post = await send(company, { mediaIds: [await upload(owner, aPortableImage())] });
    await untilDelivery(owner, post, { waitReason: 'BACKOFF' });

    expect(await posts.cancel(owner, post.id)).toMatchObject(CANCELED);

    server.mishapFor = () => undefined;
    await eventually(async () =>
      expect(
        await company.crier.sql('select from graphile_worker.jobs where key = $1', [
          `deliver:${post.deliveries[0].id}`,
        ]),
      ).toEqual([]),
    );
    expect(company.sends()).toEqual([]);
  });

  test.concurrent('a pause that began after it had started', async () => {
    const { company, post, release } = await duringUpload();
    await pause(company.owner);
    release();
    const paused = await untilDelivery(company.owner, post, { waitReason: 'PAUSED' });
    expect(paused.status).toBe('PUBLISHING');

    expect(await posts.cancel(company.owner, post.id)).toMatchObject(CANCELED);

    await resume(company.owner);
    await ended(company.owner, await send(company, { text: 'The next one' }));
    expect(textsOf(company)).toEqual(['The next one']);
  });
});

/** Sends a post with a picture, and returns while the platform is taking the picture. */
async function duringUpload(input = () => ({})) {
  const company = await newPublisher();
  const uploads = holdRequests(company.server, ({ url }) => url.pathname === '/api/v2/media');
  const mediaIds = [await upload(company.owner, aPortableImage())];
  const post = await send(company, { mediaIds, ...input() });
  await uploads.untilHeld();
  return { company, post, release: uploads.release };
}

describe('during a slow upload', () => {
  test.concurrent('a cancel takes effect at once', async () => {
    const { company, post, release } = await duringUpload();

    expect(await posts.cancel(company.owner, post.id)).toMatchObject(CANCELED);

    release();
    await eventually(() =>
      expect(logLinesAbout(post.deliveries[0].id).join()).toContain('Lost the lease'),
    );
    expect(await posts.read(company.owner, post.id)).toMatchObject(CANCELED);
    expect(company.sends()).toEqual([]);
  });

  test.concurrent('a disconnect stops the post', async () => {
    const { company, post, release } = await duringUpload();

    await company.owner.ask(
      `mutation { disconnectChannel(id: "${company.channel.id}") { __typename } }`,
    );
    release();

    expect((await ended(company.owner, post)).deliveries).toMatchObject([
      { status: 'FAILED', failure: { code: 'CHANNEL_DISCONNECTED' } },
    ]);
    expect(company.sends()).toEqual([]);
  });

  test.concurrent('a pause holds the post until the resume, and keeps its upload', async () => {
    const { company, post, release } = await duringUpload();

    await pause(company.owner);
    release();

    await untilDelivery(company.owner, post, { status: 'PENDING', waitReason: 'PAUSED' });
    expect(company.sends()).toEqual([]);
    await resume(company.owner);
    expect((await ended(company.owner, post)).status).toBe('PUBLISHED');
    expect([company.live().length, company.server.uploads.size]).toEqual([1, 1]);
  });

  test.concurrent('the lateness limit passes, and the post is missed', async () => {
    const { company, post, release } = await duringUpload(() => ({
      schedule: { at: inSeconds(-50) },
    }));

    await changeSettings(company.owner, { maxLatenessMinutes: 1 });
    await sleep(Date.parse(post.scheduledAt) + 60_100 - Date.now());
    release();

    expect((await ended(company.owner, post)).deliveries).toMatchObject([
      { status: 'FAILED', failure: { code: 'MISSED' } },
    ]);
    expect(company.sends()).toEqual([]);
  });
});

describe('a cancel during the call itself', () => {
  async function cancelDuringCall(company, input, text) {
    const { owner, server } = company;
    const calls = holdRequests(
      server,
      (request) => server.createsPost(request) && request.body.includes(text),
    );
    const post = await send(company, input);
    await calls.untilHeld();
    expect(await posts.cancel(owner, post.id)).toMatchObject({
      status: 'PUBLISHING',
      deliveries: [{ status: 'SENDING' }],
    });
    expect(
      await owner.ask(`{ delivery(id: "${post.deliveries[0].id}") { isCancelRequested } }`),
    ).toEqual({ isCancelRequested: true });
    return { post, release: calls.release };
  }

  test.concurrent('comes too late if the platform takes the post', async () => {
    const company = await newPublisher();
    const { post, release } = await cancelDuringCall(company, { text: 'One' }, 'One');

    release();

    expect(await ended(company.owner, post)).toMatchObject({
      status: 'PUBLISHED',
      deliveries: [{ externalId: company.live()[0].id, warning: null }],
    });
  });

  test.concurrent('takes effect if the platform refuses the call', async () => {
    const company = await newPublisher();
    const { server } = company;
    const handle = server.handle.bind(server);
    server.handle = (request) =>
      server.createsPost(request) ? server.rateLimitAnswer(600) : handle(request);
    const { post, release } = await cancelDuringCall(company, { text: 'One' }, 'One');

    release();

    await untilDelivery(company.owner, post, { status: 'CANCELED' });
    expect(await posts.read(company.owner, post.id)).toMatchObject(CANCELED);
    expect(company.sends()).toHaveLength(1);
  });

  test.concurrent('stops a thread after the part in hand', async () => {
    const company = await newPublisher();
    const { post, release } = await cancelDuringCall(company, THREAD, 'Two');

    release();

    expect((await ended(company.owner, post)).deliveries).toMatchObject([
      {
        status: 'PUBLISHED',
        warning: { code: 'REST_CANCELED', message: expect.stringContaining('2 of its 3') },
      },
    ]);
    expect(textsOf(company)).toEqual(['One', 'Two']);
  });
});

test.concurrent('a thread that waits between two parts stops there', async () => {
  const company = await newPublisher();
  company.server.failNext([undefined, rateLimit(company)]);
  const post = await untilDelivery(company.owner, await send(company, THREAD), {
    waitReason: 'RATE_LIMIT',
  });

  expect(await posts.cancel(company.owner, post.id)).toMatchObject({
    status: 'PUBLISHED',
    deliveries: [{ externalId: company.live()[0].id, warning: { code: 'REST_CANCELED' } }],
  });
  expect(textsOf(company)).toEqual(['One']);
});

test.concurrent('a cancel stops the channels that are not live yet', async () => {
  const company = await newPublisher();
  const { owner } = company;
  company.server.failNext([rateLimit(company)]);
  const post = await send(company, { channelIds: [company.channel.id, (await connect(owner)).id] });
  await eventually(async () =>
    expect((await posts.read(owner, post.id)).deliveries).toMatchObject([
      { waitReason: 'RATE_LIMIT' },
      { status: 'PUBLISHED' },
    ]),
  );

  expect(await posts.cancel(owner, post.id)).toMatchObject({
    status: 'PARTIALLY_PUBLISHED',
    deliveries: [{ status: 'CANCELED' }, { status: 'PUBLISHED' }],
  });
  expect(await deadLetters(owner)).toEqual([]);
  expect(company.live()).toEqual([]);
});
