import type { PlatformData, PublishedPost, Step } from '../adapter.js';
import type { BlobReference, Checkpoint } from './checkpoint.js';
import { facetsOf } from './facets.js';
import { optionsSchema } from './options.js';

export const POST_COLLECTION = 'app.bsky.feed.post';

export function postRecord(step: Step, checkpoint: Checkpoint, createdAt: Date): PlatformData {
  const { text, root, parent } = step;
  const { languages } = optionsSchema.parse(step.options);
  const facets = facetsOf(text, checkpoint.didsByHandle);
  const referenceTo = ({ externalId: uri, details }: PublishedPost): PlatformData => ({
    uri,
    cid: details?.cid ?? checkpoint.hashesByUri[uri],
  });
  return {
    $type: POST_COLLECTION,
    text,
    createdAt: createdAt.toISOString(),
    facets: facets.length > 0 ? facets : undefined,
    langs: languages?.length ? languages : undefined,
    embed: embedOf(step, checkpoint.blobs),
    reply: parent ? { root: referenceTo(root ?? parent), parent: referenceTo(parent) } : undefined,
  };
}

function embedOf({ media }: Step, blobs: BlobReference[]): PlatformData | undefined {
  const shown = media.map(({ altText, width, height }) => ({
    alt: altText ?? '',
    aspectRatio: { width, height },
  }));
  if (media.length === 0) return undefined;
  if (media[0]?.kind === 'video')
    return { $type: 'app.bsky.embed.video', video: blobs[0], ...shown[0] };
  const images = shown.map((image, index) => ({ image: blobs[index], ...image }));
  return { $type: 'app.bsky.embed.images', images };
}
