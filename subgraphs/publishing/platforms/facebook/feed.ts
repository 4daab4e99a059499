import { err, ok } from 'neverthrow';
import { z } from 'zod';
import type { Step } from '../adapter-interface/adapter.js';
import { lookUpComment, publishComment } from '../adapter-toolkit/meta/comments.js';
import { createdAnswer, graphId, readPermalink } from '../adapter-toolkit/meta/graph-api.js';
import {
  type Candidates,
  type ListedPost,
  matchByText,
  postsSince,
} from '../adapter-toolkit/meta/listed-posts.js';
import { facebookOptionsSchema } from './options.js';
import type { PostFormat } from './post-format.js';
import { uploadedIds, uploadPhotos } from './uploads.js';

const listed = z.object({
  id: graphId,
  message: z.string().default(''),
  created_time: z.coerce.date(),
  permalink_url: z.string().nullable().default(null),
  from: z.object({ id: graphId }).optional(),
});

/** A text post, which may have a link or photos. */
export const feedPost: PostFormat = {
  prepare: uploadPhotos,

  async publish(step, { id: pageId, api }) {
    const photoIds = uploadedIds(step);
    if (photoIds.isErr()) return err(photoIds.error);
    const attached = photoIds.value.map((id) => ({ media_fbid: id }));
    // Do not ask for `fields` here: if reading them failed, a published post would look like an
    // error.
    const created = await api.publish(`/${pageId}/feed`, createdAnswer, {
      message: step.text || undefined,
      link: facebookOptionsSchema.parse(step.options).link ?? undefined,
      attached_media: attached.length > 0 ? JSON.stringify(attached) : undefined,
    });
    if (created.isErr()) return err(created.error);
    const { id } = created.value;
    return ok({ externalId: id, url: await readPermalink(id, 'permalink_url', api) });
  },

  async lookUp(step, page, since) {
    const edge = {
      path: `/${page.id}/published_posts`,
      fields: 'id,message,created_time,permalink_url',
      item: listed.transform(asListedPost),
    };
    const listing = await postsSince(since, edge, page.api);
    return listing.map((posts) => allowingForTags(matchByText(posts, step.text), step));
  },
};

export const comment: PostFormat = {
  prepare: () => Promise.resolve(ok()),
  publish: (step, { api }) => publishComment(step, api),

  async lookUp(step, page) {
    const item = listed.transform((one) => ({
      ...asListedPost(one),
      mayHaveOtherAuthor: one.from?.id !== page.id,
    }));
    const fields = 'id,message,created_time,from';
    const matched = await lookUpComment(step, { fields, item }, page.api);
    return matched.map((found) => allowingForTags(found, step));
  },
};

function asListedPost(one: z.infer<typeof listed>): ListedPost {
  const post = { externalId: one.id, url: one.permalink_url };
  return { post, text: one.message, createdAt: one.created_time };
}

/**
 * Facebook replaces `@[123]` with that Page's name, so Crier would not recognise the listed text.
 */
function allowingForTags(matched: Candidates, { text }: Step): Candidates {
  const blindSpot = 'Facebook rewrites a text that tags a Page, so it cannot be compared.';
  return /@\[\d/.test(text) ? { ...matched, blindSpot } : matched;
}
