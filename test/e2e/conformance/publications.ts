import { createHash, randomUUID } from 'node:crypto';
import sharp from 'sharp';
import { upload } from '../../support/media.js';
import { aPortableImage, aPortableVideo, paddingOf } from '../../support/portable-media.js';
import { SIMULATED_PLATFORMS } from '../../support/simulators/index.js';
import type { StoredPost } from '../../support/simulators/simulator.js';
import type { Shape } from './abilities.js';

const times = (count = 0, make) => Array.from({ length: count }, (_, index) => make(index));

/** A video's frames must arrive unchanged. An image may be encoded anew, and is known by its height. */
async function identify(bytes: Buffer) {
  const padding = paddingOf(bytes);
  return padding
    ? createHash('sha256').update(padding).digest('hex')
    : (await sharp(bytes).metadata()).height;
}

/** The input of a post in this shape, and what a reader should then see, step by step. */
export async function draft(
  { owner, channel },
  { images, videoBytes, thread, hasComment, options }: Shape,
) {
  const files = videoBytes
    ? [aPortableVideo(videoBytes)]
    : await Promise.all(times(images, (index) => aPortableImage(400 + index)));
  const text = `Fish & chips (today) at https://example.com/a_b #lunch 🌷 ${randomUUID()}`;
  const parts = times(thread, (index) => `Part ${index + 2} & more`);
  const firstComment = hasComment ? 'The recipe (a_b) & more' : undefined;
  const replies = [...parts, ...(firstComment ? [firstComment] : [])];

  return {
    input: {
      text,
      mediaIds: await Promise.all(files.map((bytes) => upload(owner, bytes))),
      thread: parts.map((part) => ({ text: part })),
      firstComment,
      options: { ...SIMULATED_PLATFORMS[channel.platform]?.minimalPost.options, ...options },
    },
    expected: [
      { text, repliesTo: -1, media: await Promise.all(files.map(identify)) },
      ...replies.map((reply, index) => ({ text: reply, repliesTo: index, media: [] })),
    ],
  };
}

/** What is live, in the form of a draft's `expected`. */
export function asSeen(live: StoredPost[]) {
  return Promise.all(
    live.map(async ({ text, parentId, media }) => ({
      text,
      repliesTo: live.findIndex(({ id }) => id === parentId),
      media: await Promise.all(media.map(({ bytes }) => identify(bytes))),
    })),
  );
}

/** Every step is live exactly once, and Crier has recorded the platform's id of each. */
export async function expectPublishedOnce(post, live: StoredPost[], expected) {
  expect(await asSeen(live)).toEqual(expected);
  expect(post.deliveries).toMatchObject([
    {
      status: 'PUBLISHED',
      warning: null,
      externalId: live[0].id,
      steps: live.map(({ id }) => ({ externalId: id })),
    },
  ]);
}
