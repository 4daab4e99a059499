import { err, ok } from 'neverthrow';
import { z } from 'zod';
import type {
  Account,
  LookUpResult,
  PublishedPost,
  Step,
} from '../../adapter-interface/adapter.js';
import type { PlatformResult } from '../../adapter-interface/fault.js';
import { nextPollAt } from '../../adapter-toolkit/saved-uploads.js';
import type { TikTokApi } from '../api.js';
import { faultOfFailedPost, SCOPE_MISSING } from '../faults.js';
import { tikTokOptionsSchema } from '../options.js';
import { type Checkpoint, checkpointOf, save } from './checkpoint.js';
import { readStatus } from './status.js';

/** This many polls take about two hours. */
const MAX_POLLS = 120;
const MAX_PAGES = 5;
/**
 * TikTok cuts a listed description at 150 characters. The first 140 certainly come before the cut.
 */
const COMPARED_LENGTH = 140;

const listAnswer = z.object({
  videos: z.array(
    z.object({
      id: z.string(),
      create_time: z.number(),
      video_description: z.string().default(''),
    }),
  ),
  has_more: z.boolean(),
  cursor: z.number().optional(),
});
type ListedPost = z.infer<typeof listAnswer>['videos'][number];

export async function lookUp(
  step: Step,
  account: Account,
  since: Date,
  api: TikTokApi,
): PlatformResult<LookUpResult> {
  const checkpoint = checkpointOf(step);
  if (checkpoint.stage === 'uploading') return ok({ outcome: 'safe-to-resend' });
  return 'publishId' in checkpoint
    ? followStatus(step, checkpoint, api)
    : searchPosts(step, account, since, api);
}

async function followStatus(
  step: Step,
  checkpoint: Extract<Checkpoint, { publishId: string }>,
  api: TikTokApi,
): PlatformResult<LookUpResult> {
  const { publishId, username } = checkpoint;
  const read = await readStatus(publishId, api);
  if (read.isErr()) return err(read.error);

  const { status, postId, failReason } = read.value;
  if (status === 'PUBLISH_COMPLETE') {
    const post = postId ? postWithId(postId, username) : { externalId: publishId, url: null };
    return ok({ outcome: 'found', post });
  }
  if (status === 'FAILED') {
    await save(step, { stage: 'new' });
    return ok({ outcome: 'failed', fault: faultOfFailedPost(failReason) });
  }
  if (checkpoint.stage !== 'processing') {
    // One upload makes at most one post, however often its last chunk arrives.
    await save(step, { ...checkpoint, stage: 'in-doubt' });
    return ok({ outcome: 'safe-to-resend' });
  }
  if (checkpoint.polls >= MAX_POLLS) {
    return ok({ outcome: 'cannot-tell', reason: 'TikTok has been processing it for hours.' });
  }
  const polls = checkpoint.polls + 1;
  await save(step, { ...checkpoint, polls });
  return ok({ outcome: 'processing', retryAt: nextPollAt(polls) });
}

/** Without a publish id, a post can only be recognised by its words, and only if it is public. */
async function searchPosts(
  step: Step,
  account: Account,
  since: Date,
  api: TikTokApi,
): PlatformResult<LookUpResult> {
  const opening = openingOf(step.text);
  if (tikTokOptionsSchema.parse(step.options).privacy !== 'PUBLIC_TO_EVERYONE' || opening === '') {
    const reason =
      'TikTok lists only public posts, and they can be told apart only by their words.';
    return ok({ outcome: 'cannot-tell', reason });
  }
  const listed = await listSince(since, api);
  if (listed.isErr()) {
    const { code, message: reason } = listed.error;
    return code === SCOPE_MISSING ? ok({ outcome: 'cannot-tell', reason }) : err(listed.error);
  }
  const candidates = listed.value
    .filter(({ video_description }) => openingOf(video_description) === opening)
    .map(({ id, create_time }) => ({
      post: postWithId(id, account.handle),
      createdAt: new Date(create_time * 1000),
    }));
  const blindSpot = 'TikTok lists a post only after moderation, which can take hours.';
  return ok({ outcome: 'candidates', candidates, blindSpot });
}

async function listSince(since: Date, api: TikTokApi): PlatformResult<ListedPost[]> {
  const recent: ListedPost[] = [];
  let cursor: number | undefined;
  for (let page = 0; page < MAX_PAGES; page += 1) {
    const answer = await api('/video/list/', listAnswer, {
      query: { fields: 'id,create_time,video_description' },
      json: { max_count: 20, cursor },
    });
    if (answer.isErr()) return err(answer.error);
    const { videos, has_more: hasMore } = answer.value;
    const fresh = videos.filter(({ create_time }) => create_time * 1000 >= since.getTime());
    recent.push(...fresh);
    if (!hasMore || fresh.length < videos.length) break;
    ({ cursor } = answer.value);
  }
  return ok(recent);
}

function openingOf(text: string): string {
  return text.trim().slice(0, COMPARED_LENGTH).replace(/\s+/g, '');
}

function postWithId(id: string, username: string): PublishedPost {
  const url = `https://www.tiktok.com/@${encodeURIComponent(username)}/video/${id}`;
  return { externalId: id, url };
}
