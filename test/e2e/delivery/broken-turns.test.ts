import { pause, resume } from '../../support/decisions.js';
import { eventually } from '../../support/eventually.js';
import { upload } from '../../support/media.js';
import { watchEvents } from '../../support/notifications.js';
import { aPortableImage } from '../../support/portable-media.js';
import {
  deadLetters,
  ended,
  publish,
  retryDelivery,
  send,
  untilDelivery,
} from '../../support/publishing.js';
import { BlueskySimulator } from '../../support/simulators/bluesky.js';
import { holdRequests, useOwnServers } from './rig.js';

/** Five broken turns, with a growing wait after each, take over half a minute. */
const PATIENCE_MS = 100_000;

const newPublisher = useOwnServers();

/** Records this id for another delivery, so that the unique index refuses it a second time. */
function giveIdTo({ crier }, post, externalId: string) {
  return crier.sql('update publishing.delivery set external_id = $2 where post_id = $1', [
    post.id,
    externalId,
  ]);
}

test.concurrent(
  'a turn that always throws before any call fails after five, and can be retried once mended',
  async () => {
    const company = await newPublisher();
    const { owner, crier } = company;
    const events = await watchEvents(owner, ['delivery.failed']);
    await pause(owner);
    const post = await send(company, { mediaIds: [await upload(owner, aPortableImage())] });
    await untilDelivery(owner, post, { waitReason: 'PAUSED' });
    const [{ attachments }] = await crier.sql(
      'select attachments from publishing.delivery where post_id = $1',
      [post.id],
    );
    const setAttachments = (value) =>
      crier.sql(
        `update publishing.delivery set attachments = $2, steps = '[]' where post_id = $1`,
        [post.id, value],
      );

    await setAttachments({});
    await resume(owner);

    expect((await ended(owner, post, PATIENCE_MS)).deliveries).toMatchObject([
      {
        status: 'FAILED',
        failure: { code: 'INTERNAL_ERROR', message: expect.stringContaining('5 times') },
      },
    ]);
    expect(await deadLetters(owner)).toMatchObject([{ post: { id: post.id } }]);
    expect(await events(1)).toMatchObject([{ data: { postId: post.id } }]);
    expect(company.sends()).toEqual([]);

    await setAttachments(attachments);
    await retryDelivery(owner, post.deliveries[0].id);

    expect((await ended(owner, post)).status).toBe('PUBLISHED');
    expect(company.live()).toHaveLength(1);
  },
);

test.concurrent.each([
  ['a post', {}],
  ['the start of a thread', { thread: [{ text: 'More' }] }],
])('when the id of %s cannot be recorded, a person is given it', async (_, input) => {
  const company = await newPublisher();
  const { owner, server } = company;
  const events = await watchEvents(owner, ['delivery.unconfirmed']);
  const other = await publish(company);
  const nextId = String(BigInt(other.deliveries[0].externalId) + 1n);
  await giveIdTo(company, other, nextId);

  const post = await publish(company, input);

  expect(server.postsOf(company.account).at(-1).id).toBe(nextId);
  expect(post.deliveries).toMatchObject([
    { status: 'UNCONFIRMED', failure: { message: expect.stringContaining(nextId) } },
  ]);
  expect(await deadLetters(owner)).toMatchObject([{ post: { id: post.id } }]);
  expect(await events(1)).toMatchObject([{ data: { postId: post.id } }]);
  expect(company.sends()).toHaveLength(2);
});

test.concurrent(
  'a post that each look-up finds and no turn can record is left to a person after five',
  async () => {
    const company = await newPublisher({ Simulator: BlueskySimulator });
    const { owner, server } = company;
    const events = await watchEvents(owner, ['delivery.unconfirmed']);
    const other = await publish(company);
    server.failNext([{ kind: 'reset-after' }]);
    const lookUps = holdRequests(
      server,
      ({ method }) => method === 'GET' && company.live().length === 2,
    );
    const post = await send(company);
    await eventually(() => expect(company.live()).toHaveLength(2));

    await giveIdTo(company, other, company.live()[1].id);
    lookUps.release();

    expect((await ended(owner, post, PATIENCE_MS)).deliveries).toMatchObject([
      { status: 'UNCONFIRMED', failure: { message: expect.stringContaining('5 times') } },
    ]);
    expect(await deadLetters(owner)).toMatchObject([{ post: { id: post.id } }]);
    expect(await events(1)).toMatchObject([{ data: { postId: post.id } }]);
    expect(company.sends()).toHaveLength(2);
  },
);
