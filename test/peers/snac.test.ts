// snac ignores the idempotency key, reads Markdown, hides private posts and renames attachments.
import sharp from 'sharp';
import { mastodon } from '../../subgraphs/publishing/platforms/mastodon/index.js';
import { connectAdapter } from '../support/adapter-channel.js';
import { aStep, createAdapterKit } from '../support/adapter-kit.js';
import { startCrier } from '../support/crier.js';
import { eventually } from '../support/eventually.js';
import { startLossyRelay } from '../support/lossy-relay.js';
import { upload } from '../support/media.js';
import { aPortableImage } from '../support/portable-media.js';
import { DISCARD_SIGNAL } from '../support/processes.mjs';
import { ended, newPublisher, outcomesOf, publish, send } from '../support/publishing.js';
import { startSnac } from '../support/snac.js';

let snac, crier;
const relays = [];
beforeAll(async () => {
  snac = await startSnac();
  // A short deadline makes the wait before a resend short.
  crier = await startCrier({ CRIER_PLATFORM_TIMEOUT_MS: '8000' });
});
afterAll(() =>
  Promise.all([snac?.stop(), crier?.stop(DISCARD_SIGNAL), ...relays.map(({ stop }) => stop())]),
);

async function onSnac(loses?: 'request' | 'answer') {
  const relay = loses && (await startLossyRelay(snac.url, 'POST /api/v1/statuses ', loses));
  if (relay) relays.push(relay);
  const account = await snac.createAccount();
  const { accessToken } = account;
  const connectInput = { platform: 'MASTODON', serverUrl: (relay ?? snac).url, accessToken };
  const company = await newPublisher({ crier, connectInput });
  return { ...company, account, relay, stored: () => snac.postsOf(account) };
}

const imagesOf = ({ owner }, heights: number[]) =>
  Promise.all(heights.map(async (height) => upload(owner, await aPortableImage(height))));
const heightsOf = ({ files }) =>
  Promise.all(files.map(async (bytes) => (await sharp(bytes).metadata()).height));

/** Publishes with the answer lost, and gives the one copy that snac has stored. */
async function expectFoundOnce(company, input) {
  const post = await publish(company, input);
  const stored = company.stored();
  expect(stored).toMatchObject([{ text: input.text }]);
  expect(outcomesOf(post)).toEqual(['UNKNOWN', 'FOUND']);
  expect(post.deliveries).toMatchObject([{ status: 'PUBLISHED', url: stored[0].url }]);
  return stored[0];
}

test.concurrent('a lost answer on a Markdown post leaves one copy', async () => {
  const stored = await expectFoundOnce(await onSnac('answer'), { text: 'Open *late* today :-)' });
  expect(stored.html).toContain('<i>late</i>');
});

test.concurrent.each(['PRIVATE', 'DIRECT'])(
  'a lost answer on a %s post leaves one copy',
  async (visibility) => {
    const input = { text: 'For our regulars', options: { mastodon: { visibility } } };
    expect(await expectFoundOnce(await onSnac('answer'), input)).toMatchObject({ isPublic: false });
  },
);

test.concurrent(
  'a lost answer on an image post leaves one copy, with each of its images',
  async () => {
    const company = await onSnac('answer');
    const mediaIds = await imagesOf(company, [400, 401]);
    const stored = await expectFoundOnce(company, { text: '', mediaIds });
    expect(await heightsOf(stored)).toEqual([400, 401]);
  },
);

test.concurrent(
  'a lost request is sent again, although a plainly different post came meanwhile',
  async () => {
    const company = await onSnac('request');
    const sent = await send(company, { text: 'Open *late* today' });
    await eventually(() => expect(company.relay.losses()).toBe(1));
    await snac.postFromOutside(company.account, 'The kitchen closes at nine.');

    const post = await ended(company.owner, sent, 100_000);

    const stored = company.stored();
    expect(stored.map(({ text }) => text)).toEqual([
      'The kitchen closes at nine.',
      'Open *late* today',
    ]);
    expect(post.deliveries).toMatchObject([{ status: 'PUBLISHED', url: stored[1].url }]);
  },
);

test.concurrent('a thread with four images goes out at the first attempt', async () => {
  const company = await onSnac();
  const thread = ['Two', 'Three', 'Four'].map((text) => ({ text }));
  const mediaIds = await imagesOf(company, [400, 401, 402, 403]);

  const post = await publish(company, { text: 'One', mediaIds, thread });

  expect(outcomesOf(post)).toEqual(Array(4).fill('PUBLISHED'));
  expect(company.stored().map(({ text }) => text)).toEqual(['One', 'Two', 'Three', 'Four']);
});

test('no call fails, although snac closes each connection without saying so', async () => {
  const { http, close } = createAdapterKit();
  const { accessToken } = await snac.createAccount();
  const adapter = mastodon.createAdapter({});
  const { session } = await connectAdapter(adapter, { serverUrl: snac.url, accessToken }, http);

  const faults = [];
  for (let look = 0; look < 200; look++) {
    const answer = await adapter.lookUp(aStep(), session, new Date());
    if (answer.isErr()) faults.push(answer.error.code);
  }
  await close();

  expect(faults).toEqual([]);
});
