import { expectType } from '../../support/client.js';
import { newMember } from '../../support/company.js';
import { clip, phonePhoto, plain } from '../../support/media-files.js';
import {
  ATTACHMENT,
  download,
  faultsOf,
  library,
  previewsOf,
  upload,
} from '../../support/media.js';
import { ended, inSeconds, newPublisher, posts, publish, send } from '../../support/publishing.js';
import { MastodonSimulator } from '../../support/simulators/mastodon.js';

const LATER = () => ({ at: inSeconds(3600) });
const pageOf = async (post) => (await fetch(post.deliveries[0].url)).text();
const altTextOf = async (client, post) => (await previewsOf(client, post))[0].media[0].altText;

async function submittedWithAltText(altText: string) {
  const company = await newPublisher({ approvalPolicy: 'ANY_REVIEWER' });
  const mediaId = await upload(company.owner, phonePhoto(), { altText });
  return {
    ...company,
    mediaId,
    post: await send(company, { mediaIds: [mediaId], schedule: LATER() }),
  };
}

test('what is sent has the alt text that was approved, whatever the library says by then', async () => {
  const { owner, mediaId, post } = await submittedWithAltText('As approved');
  await library.setAltText(owner, mediaId, 'Before approval');
  expectType('Post', await posts.approve(owner, post));
  await library.setAltText(owner, mediaId, 'After approval');

  expect(await altTextOf(owner, post)).toBe('As approved');
  await posts.update(owner, post.id, { schedule: { now: true } });

  expect(await pageOf(await ended(owner, post))).toContain('alt="As approved"');
});

test('giving the media again takes up new alt text, and needs a new approval', async () => {
  const { owner, mediaId, post } = await submittedWithAltText('Old');
  await posts.approve(owner, post);
  expect((await posts.update(owner, post.id, { mediaIds: [mediaId] })).status).toBe('SCHEDULED');
  await library.setAltText(owner, mediaId, 'New');

  expect((await posts.update(owner, post.id, { mediaIds: [mediaId] })).status).toBe(
    'PENDING_APPROVAL',
  );
  expect(await altTextOf(owner, post)).toBe('New');
});

test('other media sends an approved post back', async () => {
  const { owner, post } = await submittedWithAltText('Old');
  await posts.approve(owner, post);

  const edited = await posts.update(owner, post.id, {
    mediaIds: [await upload(owner, phonePhoto(30, 40))],
  });

  expect(edited.status).toBe('PENDING_APPROVAL');
  expect((await previewsOf(owner, post))[0].media).toMatchObject([
    { width: 30, url: expect.any(String) },
  ]);
  expect((await posts.approve(owner, edited)).status).toBe('SCHEDULED');
});

test('a post that returns with other alt text cannot be approved by its old version', async () => {
  const company = await submittedWithAltText('Old');
  const { owner, mediaId, post } = company;
  const reviewer = await newMember(company, 'REVIEWER');
  await posts.reject(owner, post.id, 'Describe the picture.');
  await library.setAltText(owner, mediaId, 'New');
  expect(await altTextOf(owner, post)).toBe('New');

  const again = await posts.submit(owner, post.id);

  expect((await posts.approve(reviewer, post)).reason).toBe('STALE_VERSION');
  expect((await posts.approve(reviewer, again)).status).toBe('SCHEDULED');
});

test("approval notices that a channel's limits have shrunk since the submission", async () => {
  const server = await new MastodonSimulator().start();
  try {
    const { connectInput } = server.createAccount();
    const company = await newPublisher({ connectInput, approvalPolicy: 'ANY_REVIEWER' });
    const { owner, crier, channel } = company;
    const post = await send(company, { mediaIds: [await upload(owner, phonePhoto())] });
    await crier.sql(
      `update publishing.channel set details = jsonb_set(details, '{configuration,media_attachments,image_size_limit}', '10000') where id = $1`,
      [channel.id],
    );

    expect(faultsOf(await posts.approve(owner, post))).toEqual(['mediaIds.0 RULES_CHANGED']);

    await posts.reject(owner, post.id, 'The limits changed.');
    expectType('Post', await posts.approve(owner, await posts.submit(owner, post.id)));
    expect((await previewsOf(owner, post))[0].media[0].byteSize).toBeLessThanOrEqual(10_000);
  } finally {
    await server.stop();
  }
});

test('posts that are saved together share one rendition', async () => {
  const company = await newPublisher();
  const mediaIds = [await upload(company.owner, phonePhoto())];

  const saved = await Promise.all(
    Array.from({ length: 5 }, () => send(company, { mediaIds, schedule: LATER() })),
  );

  const previews = await Promise.all(saved.map((post) => previewsOf(company.owner, post)));
  expect(saved.map(({ status }) => status)).toEqual(Array(5).fill('SCHEDULED'));
  expect(new Set(previews.map(([{ media }]) => media[0].url)).size).toBe(1);
});

test('the sandbox page shows images and video, and the delivery keeps what was sent', async () => {
  const company = await newPublisher();
  const { owner } = company;
  const image = await upload(owner, plain(20, 20).png().toBuffer(), { altText: '"><script>' });

  const post = await publish(company, {
    text: '',
    mediaIds: [image, await upload(owner, clip('clip.webm'))],
  });

  const { steps } = await owner.ask(
    `query ($id: ID!) { delivery(id: $id) { steps { media { ${ATTACHMENT} } } } }`,
    { id: post.deliveries[0].id },
  );
  const [picture, video] = steps[0].media;
  const page = await pageOf(post);
  expect(page).toContain(`<img src="${picture.url}"`);
  expect(page).toContain(`<video src="${video.url}"`);
  expect(page).not.toContain('<script>');
  expect(await download(video.url)).toEqual(clip('clip.webm'));
});

test('a post shows the media of each of its parts', async () => {
  const { owner, channel } = await newPublisher();
  const [one, two] = [
    await upload(owner, phonePhoto(30, 40)),
    await upload(owner, clip('clip.mp4')),
  ];
  const { id } = await posts.create(owner, {
    channelIds: [channel.id],
    mediaIds: [two, one],
    thread: [{ text: 'More', mediaIds: [one] }],
    platformOverrides: [
      { platform: 'X', mediaIds: [two] },
      { platform: 'BLUESKY', text: 'Short' },
    ],
  });

  const post = await owner.ask(
    `query ($id: ID!) { post(id: $id) { media { id } thread { media { id } } platformOverrides { media { id } } } }`,
    { id },
  );

  expect(post).toEqual({
    media: [{ id: two }, { id: one }],
    thread: [{ media: [{ id: one }] }],
    platformOverrides: [{ media: [{ id: two }] }, { media: null }],
  });
});

test.each([
  [['nonsense'], 'mediaIds.0 INVALID_ID'],
  [Array(36).fill('0193a1b2-0000-7000-8000-000000000000'), 'mediaIds TOO_MANY'],
])('bad ids are refused even in a draft (%#)', async (mediaIds, fault) => {
  const { owner, channel } = await newPublisher();

  expect(faultsOf(await posts.create(owner, { channelIds: [channel.id], mediaIds }))).toEqual([
    fault,
  ]);
});
