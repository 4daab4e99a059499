import { err, ok } from 'neverthrow';
import { z } from 'zod';
import type { Account, LookUpResult, Step } from '../adapter-interface/adapter.js';
import type { PlatformResult } from '../adapter-interface/fault.js';
import { savedUploads } from '../adapter-toolkit/saved-uploads.js';
import type { XApi } from './api.js';
import { postWithId } from './publish.js';
import { comparableText } from './text/text.js';
import { uploadProgress } from './upload.js';

/** X bills each post that it lists. */
const MAX_PAGES = 5;

const references = z.array(z.object({ type: z.string(), id: z.string() })).optional();

const listedPost = z.object({
  id: z.string(),
  text: z.string(),
  created_at: z.coerce.date(),
  referenced_tweets: references,
  referenced_posts: references,
  attachments: z.object({ media_keys: z.array(z.string()).optional() }).optional(),
});
type ListedPost = z.infer<typeof listedPost>;

/**
 * The count tells an empty timeline from an HTTP 200 that holds only errors. Such an answer does
 * not prove that the post is absent.
 */
const timelineAnswer = z
  .object({
    data: z.array(listedPost).default([]),
    meta: z.object({ result_count: z.number(), next_token: z.string().optional() }),
  })
  .refine(({ data, meta }) => data.length === meta.result_count);

export async function lookUp(
  step: Step,
  account: Account,
  since: Date,
  api: XApi,
): PlatformResult<LookUpResult> {
  const listed: ListedPost[] = [];
  let pageToken: string | undefined;
  for (let page = 0; page < MAX_PAGES; page += 1) {
    const answer = await api(`/users/${account.externalId}/tweets`, timelineAnswer, {
      query: {
        start_time: since.toISOString().replace(/\.\d+Z$/, 'Z'),
        max_results: '100',
        'tweet.fields': 'created_at,referenced_tweets,attachments',
        pagination_token: pageToken,
      },
    });
    if (answer.isErr()) return err(answer.error);
    listed.push(...answer.value.data);
    pageToken = answer.value.meta.next_token;
    if (pageToken === undefined) return ok(findAmong(listed, step));
  }
  const reason = 'The account has posted too much on X since then to search it all.';
  return ok({ outcome: 'cannot-tell', reason });
}

function findAmong(listed: ListedPost[], step: Step): LookUpResult {
  const [upload] = savedUploads(step, uploadProgress);
  // A media key is a kind, an underscore and the id of an upload, which only this step knows.
  const withUpload =
    upload && listed.find((post) => mediaKeysOf(post).some((key) => key.endsWith(`_${upload.id}`)));
  if (withUpload) return { outcome: 'found', post: postWithId(withUpload.id) };

  const text = comparableText(step.text);
  const alike = listed.filter(
    (post) =>
      parentOf(post) === step.parent?.externalId &&
      mediaKeysOf(post).length === step.media.length &&
      comparableText(post.text) === text,
  );
  if (text === '' && alike.length > 0) {
    const reason = 'X lists a post that may be this one, but there are no words to compare.';
    return { outcome: 'cannot-tell', reason };
  }
  const candidates = alike.map((post) => ({
    post: postWithId(post.id),
    createdAt: post.created_at,
  }));
  return { outcome: 'candidates', candidates };
}

function mediaKeysOf(post: ListedPost): string[] {
  return post.attachments?.media_keys ?? [];
}

function parentOf(post: ListedPost): string | undefined {
  const referenced = post.referenced_tweets ?? post.referenced_posts;
  return referenced?.find(({ type }) => type === 'replied_to')?.id;
}
