import { eventually } from '../../support/eventually.js';
import { upload } from '../../support/media.js';
import { watchEvents } from '../../support/notifications.js';
import { aPortableImage } from '../../support/portable-media.js';
import { logLinesAbout } from '../../support/processes.mjs';
import {
  deadLetters,
  ended,
  inSeconds,
  posts,
  send,
  untilDelivery,
} from '../../support/publishing.js';
import { startSimulatedCrier } from '../../support/simulated-crier.js';
import { bearerOf } from '../../support/simulators/strictness.js';
import { holdRequests, publisherOn } from './rig.js';

/** What Threads makes of a picture with this alt text. */
const FATES = { Slow: { pollsLeft: 2 }, Broken: { failure: 'processing' } };

let running;
beforeAll(async () => {
  running = await startSimulatedCrier();
  const { containers } = running.simulators.THREADS;
  const create = containers.create.bind(containers);
  containers.create = async (holder, sent) =>
    Object.assign(await create(holder, sent), FATES[sent.alt_text]);
});
afterAll(() => running.stop());

async function onThreads() {
  const { crier, simulators } = running;
  const server = simulators.THREADS;
  const company = await publisherOn(server, { crier });
  const { owner, account } = company;
  const isOwn = (request) => server.tokens.get(bearerOf(request))?.holder === account;
  const picture = async (altText) => [await upload(owner, aPortableImage(), { altText })];
  return {
    ...company,
    isOwn,
    picture,
    containers: () =>
      [...server.containers.all.values()].flatMap(({ holder, status }) =>
        holder === account ? status : [],
      ),
    schedule: async (altText, seconds = 600) =>
      send(company, { mediaIds: await picture(altText), schedule: { at: inSeconds(seconds) } }),
  };
}

/** Waits until the worker has nothing more to do for the post before its time. */
function untilPrepared({ crier }, post) {
  return eventually(async () =>
    expect(
      await crier.sql(
        'select from publishing.delivery where post_id = $1 and lease_token is null and next_attempt_at = due_at',
        [post.id],
      ),
    ).toHaveLength(1),
  );
}

/** Lets the post's time come. An edit of its time would discard what was prepared. */
async function fallDue(company, post) {
  await untilPrepared(company, post);
  await company.crier.sql(
    `with moved as (
      update publishing.delivery set due_at = now(), next_attempt_at = now() where post_id = $1 returning id)
    update graphile_worker._private_jobs set run_at = now() from moved where key = 'deliver:' || moved.id`,
    [post.id],
  );
  return ended(company.owner, post);
}

test.concurrent('a slow picture is processed before its time, and in private', async () => {
  const company = await onThreads();
  const post = await company.schedule('Slow');

  await untilPrepared(company, post);

  expect(company.containers()).toEqual(['FINISHED']);
  expect(company.live()).toEqual([]);
  expect(await posts.read(company.owner, post.id)).toMatchObject({
    status: 'SCHEDULED',
    deliveries: [
      { status: 'PENDING', nextAttemptAt: post.scheduledAt, waitReason: null, steps: [] },
    ],
  });

  const writes = () =>
    company.server.requests.filter((one) => one.method === 'POST' && company.isOwn(one));
  const before = writes().length;
  expect((await fallDue(company, post)).status).toBe('PUBLISHED');
  expect(writes().slice(before)).toMatchObject([
    { url: { pathname: expect.stringMatching(/threads_publish$/) } },
  ]);
  expect(company.live()).toHaveLength(1);
});

test.concurrent('a post whose time comes during the upload goes out once', async () => {
  const company = await onThreads();
  const uploads = holdRequests(company.server, company.isOwn);
  const post = await company.schedule('Fine', 4);
  await uploads.untilHeld();
  await eventually(() => expect(Date.now()).toBeGreaterThan(Date.parse(post.scheduledAt)));

  uploads.release();

  expect((await ended(company.owner, post)).status).toBe('PUBLISHED');
  expect([company.containers().length, company.live().length]).toEqual([1, 1]);
});

test.concurrent('an edit discards what was prepared', async () => {
  const company = await onThreads();
  const post = await company.schedule('Old');
  await untilPrepared(company, post);

  await posts.update(company.owner, post.id, {
    text: 'Second thoughts',
    mediaIds: await company.picture('New'),
  });

  await fallDue(company, post);
  expect(company.live()).toMatchObject([{ text: 'Second thoughts', media: [{ altText: 'New' }] }]);
  expect(company.containers()).toEqual(['FINISHED', 'PUBLISHED']);
});

test.concurrent('so does an edit during the upload, even if that upload ends last', async () => {
  const company = await onThreads();
  const oldUpload = holdRequests(
    company.server,
    (request) => company.isOwn(request) && request.body.includes('Hello'),
  );
  const post = await company.schedule('Fine');
  await oldUpload.untilHeld();

  expect(await posts.update(company.owner, post.id, { text: 'Second thoughts' })).toMatchObject({
    status: 'SCHEDULED',
  });
  await untilPrepared(company, post);
  oldUpload.release();
  await eventually(() =>
    expect(logLinesAbout(post.deliveries[0].id).join()).toContain('Lost the lease'),
  );

  await fallDue(company, post);
  expect(company.live()).toMatchObject([{ text: 'Second thoughts' }]);
});

test.concurrent('a prepared post can be canceled', async () => {
  const company = await onThreads();
  const post = await company.schedule('Fine');
  await untilPrepared(company, post);

  expect((await posts.cancel(company.owner, post.id)).status).toBe('CANCELED');
  expect(company.live()).toEqual([]);
});

describe('media that the platform refuses', () => {
  const WARNING = { code: 'MEDIA_REJECTED' };

  test.concurrent('is reported before it is due, and can be replaced', async () => {
    const company = await onThreads();
    const { owner } = company;
    const events = await watchEvents(owner, ['delivery.at_risk']);

    const post = await untilDelivery(owner, await company.schedule('Broken'), {
      status: 'PENDING',
      warning: WARNING,
    });

    expect(post.status).toBe('SCHEDULED');
    expect(await events(1)).toMatchObject([{ data: { postId: post.id, failure: WARNING } }]);
    expect(await deadLetters(owner)).toEqual([]);

    await posts.update(owner, post.id, { mediaIds: await company.picture('Mended') });

    expect((await fallDue(company, post)).deliveries).toMatchObject([
      { status: 'PUBLISHED', warning: null },
    ]);
    expect(company.live()).toMatchObject([{ media: [{ altText: 'Mended' }] }]);
  });

  test.concurrent('fails the post at its time, if nobody replaces it', async () => {
    const company = await onThreads();

    const post = await fallDue(company, await company.schedule('Broken'));

    expect(post.deliveries).toMatchObject([{ status: 'FAILED', failure: WARNING }]);
    expect(company.live()).toEqual([]);
  });
});
