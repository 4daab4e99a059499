import { err, ok } from 'neverthrow';
import { z } from 'zod';
import type { Account, LookUpResult, PublishedPost, Step } from '../adapter-interface/adapter.js';
import { fault, type PlatformResult } from '../adapter-interface/fault.js';
import { type ListedItem, listedText, listedTime } from '../adapter-toolkit/listing.js';
import { lookUpComment, publishComment } from '../adapter-toolkit/meta/comments.js';
import { progressOf } from '../adapter-toolkit/meta/containers/container-protocol.js';
import { prepareContainer } from '../adapter-toolkit/meta/containers/prepare-container.js';
import {
  lookUpContainer,
  publishContainer,
} from '../adapter-toolkit/meta/containers/publish-container.js';
import { type GraphApi, graphId } from '../adapter-toolkit/meta/graph-api.js';
import { instagramContainers } from './containers.js';

/**
 * The quota covers a rolling 24 hours, and Instagram does not say when the next post is allowed.
 */
const QUOTA_RECHECK_MS = 15 * 60_000;

const quota = z.object({ quota_usage: z.number(), config: z.object({ quota_total: z.number() }) });
const quotaAnswer = z.object({ data: z.array(quota).catch([]) });

const listedComment = z.object({
  id: graphId,
  text: listedText,
  timestamp: listedTime,
  username: z.string().optional(),
});

export async function prepare(step: Step, account: Account, api: GraphApi): PlatformResult<void> {
  if (step.role === 'first-comment') return ok();
  if (step.media.length === 0) {
    return err(
      fault('rejected', 'MEDIA_REQUIRED', 'Instagram needs an image or a video. Add one.'),
    );
  }
  const { containerId, childIds } = progressOf(step);
  const hasBegun = containerId !== null || childIds.length > 0;
  const allowed = hasBegun ? ok() : await checkQuota(account, api);
  return allowed.isErr()
    ? allowed
    : prepareContainer(step, instagramContainers(step, account, api));
}

export function publish(
  step: Step,
  account: Account,
  api: GraphApi,
): PlatformResult<PublishedPost> {
  return step.role === 'first-comment'
    ? publishComment(step, api)
    : publishContainer(step, instagramContainers(step, account, api));
}

export function lookUp(
  step: Step,
  account: Account,
  since: Date,
  api: GraphApi,
): PlatformResult<LookUpResult> {
  if (step.role !== 'first-comment') {
    return lookUpContainer(step, since, instagramContainers(step, account, api));
  }
  const item = listedComment.transform(({ id, text, timestamp, username }): ListedItem => ({
    post: { externalId: id, url: null },
    createdAt: timestamp,
    texts: [text],
    mediaCount: 0,
    // Another name does not rule a comment out, because the account may have been renamed.
    evidence: username === account.handle ? undefined : 'against',
  }));
  return lookUpComment(step, since, { fields: 'id,text,timestamp,username', item }, api);
}

/** Meta's pages say both 50 and 100 posts a day, so Crier asks for the account's own limit. */
async function checkQuota({ externalId }: Account, api: GraphApi): PlatformResult<void> {
  const query = { fields: 'quota_usage,config' };
  const answer = await api.get(`/${externalId}/content_publishing_limit`, quotaAnswer, query);
  // Publishing also reports a full quota, so Crier goes on if Instagram will not show the quota.
  if (answer.isErr()) return answer.error.kind === 'rejected' ? ok() : err(answer.error);

  const [used] = answer.value.data;
  if (!used || used.quota_usage < used.config.quota_total) return ok();
  const message = `The account has made the ${used.config.quota_total} posts that Instagram allows in 24 hours.`;
  return err(
    fault('rate-limited', 'DAILY_QUOTA', message, new Date(Date.now() + QUOTA_RECHECK_MS)),
  );
}
