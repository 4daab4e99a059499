import assert from 'node:assert/strict';
import sharp from 'sharp';
import { z } from 'zod';
import { commaList, jsonText, numericId } from './graph-answers.js';
import type { Container } from './graph-containers.js';

export const caption = z
  .string()
  .min(1)
  .max(2200)
  .refine((text) => (text.match(/#\w/g) ?? []).length <= 30, 'too many hashtags');
const label = { is_ai_generated: z.literal('true').optional() };
const captioned = {
  ...label,
  caption: caption.optional(),
  collaborators: jsonText.pipe(z.array(z.string()).min(1).max(3)).optional(),
};
const image = { image_url: z.url(), alt_text: z.string().min(1).max(1000).optional() };
const child = { is_carousel_item: z.literal('true') };
const story = { ...label, media_type: z.literal('STORIES') };

/** Each kind of container, with the only fields that it takes. */
export const newContainer = z.union([
  z.strictObject({ ...captioned, ...image }),
  z.strictObject({
    ...captioned,
    media_type: z.literal('REELS'),
    video_url: z.url(),
    share_to_feed: z.enum(['true', 'false']).optional(),
    thumb_offset: numericId.optional(),
  }),
  z.strictObject({ ...story, image_url: z.url() }),
  z.strictObject({ ...story, video_url: z.url() }),
  z.strictObject({ ...child, ...image }),
  z.strictObject({ ...child, media_type: z.literal('VIDEO'), video_url: z.url() }),
  z.strictObject({
    ...captioned,
    media_type: z.literal('CAROUSEL'),
    children: commaList.pipe(z.array(numericId).min(2).max(20)),
  }),
]);

export async function checkImage({ sent, media: [{ bytes }] }: Container) {
  const { format, width, height } = await sharp(bytes).metadata();
  assert(format === 'jpeg' && bytes.length <= 8_000_000, 'an image is a JPEG of up to 8 MB');
  const fitsFeed = width / height >= 4 / 5 && width / height <= 1.91;
  assert(fitsFeed || sent.media_type === 'STORIES', `${width}×${height} does not fit the feed`);
}
