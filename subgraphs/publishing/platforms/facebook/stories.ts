import { err, ok } from 'neverthrow';
import { z } from 'zod';
import type { LookUpResult, PublishedPost, Step } from '../adapter-interface/adapter.js';
import type { PlatformResult } from '../adapter-interface/fault.js';
import { graphId } from '../adapter-toolkit/meta/graph-api.js';
import { readEdge } from '../adapter-toolkit/meta/paging.js';
import type { Page } from './api.js';
import type { PostFormat } from './post-format.js';
import { savedUploadId, uploadedId, uploadPhotos, uploadVideo } from './uploads.js';
import { awaitVideo, lookUpVideo } from './video-status.js';

const storyAnswer = z.object({ post_id: graphId });
const listedStory = z.object({
  post_id: graphId,
  media_id: graphId.optional(),
  url: z.string().nullable().default(null),
});

export const photoStory: PostFormat = {
  prepare: uploadPhotos,

  async publish(step, page) {
    const id = uploadedId(step);
    if (id.isErr()) return err(id.error);
    const form = { photo_id: id.value };
    const created = await page.api.publish(`/${page.id}/photo_stories`, storyAnswer, form);
    if (created.isErr()) return err(created.error);
    return ok(await describeStory(created.value.post_id, step, page));
  },

  lookUp: findStory,
};

export const videoStory: PostFormat = {
  prepare: (step, page) => uploadVideo(step, 'video_stories', page),

  async publish(step, page) {
    const id = uploadedId(step);
    if (id.isErr()) return err(id.error);
    const form = { upload_phase: 'finish', video_id: id.value };
    const created = await page.api.publish(`/${page.id}/video_stories`, storyAnswer, form);
    if (created.isErr()) return err(created.error);
    return awaitVideo(step, id.value, page, () => describeStory(created.value.post_id, step, page));
  },

  async lookUp(step, page) {
    const listed = await findStory(step, page);
    const videoId = savedUploadId(step);
    if (listed.isErr() || listed.value.outcome === 'found' || !videoId) return listed;
    // A story that is live but not listed can be found only through its video.
    return lookUpVideo(step, videoId, page, () => describeStory(videoId, step, page));
  },
};

/** Finds a story by the id of its upload, which only this step knows. */
async function findStory(step: Step, page: Page): PlatformResult<LookUpResult> {
  const mediaId = savedUploadId(step);
  if (mediaId === undefined) {
    return ok({ outcome: 'cannot-tell', reason: 'A story has nothing to recognise it by.' });
  }
  const isOwn = (story: z.infer<typeof listedStory>): boolean => story.media_id === mediaId;
  const edge = { path: `/${page.id}/stories`, fields: 'post_id,media_id,url', item: listedStory };
  const listing = await readEdge(page.api, edge, (stories) => stories.some(isOwn));
  return listing.map(({ items, isComplete }): LookUpResult => {
    const own = items.find(isOwn);
    if (own) return { outcome: 'found', post: { externalId: own.post_id, url: own.url } };
    return isComplete
      ? { outcome: 'candidates', candidates: [] }
      : { outcome: 'cannot-tell', reason: 'The Page has too many stories to search them all.' };
  });
}

/**
 * Only the listing has a story's link. The story is live by now, so a fault here only leaves the
 * link out.
 */
async function describeStory(id: string, step: Step, page: Page): Promise<PublishedPost> {
  const listed = await findStory(step, page);
  return listed.isOk() && listed.value.outcome === 'found'
    ? listed.value.post
    : { externalId: id, url: null };
}
