import { err, ok } from 'neverthrow';
import type { LookUpResult, PublishedPost, Step } from '../../../adapter-interface/adapter.js';
import { type Fault, fault, type PlatformResult } from '../../../adapter-interface/fault.js';
import { INVALID_PARAMETER, OBJECT_NOT_FOUND } from '../faults.js';
import { createdAnswer, readPermalink } from '../graph-api.js';
import { postsSince } from '../listed-posts.js';
import {
  CONTAINER_FAILED,
  type ContainerProtocol,
  progressOf,
  saveProgress,
  stateOf,
  withGrowingWait,
} from './container-protocol.js';

const LOOK_AGAIN_MS = 5000;

export async function publishContainer(
  step: Step,
  { api, publishPath, details }: ContainerProtocol,
): PlatformResult<PublishedPost> {
  const { containerId, stage } = progressOf(step);
  if (stage === 'published') {
    const message = `${api.errorCatalog.platformName} has published this already.`;
    return err(fault('accepted', 'ALREADY_PUBLISHED', message, new Date()));
  }
  if (containerId === null || stage !== 'finished') {
    return err(fault('unavailable', 'UPLOAD_UNFINISHED', 'The post has not been prepared.'));
  }

  const published = await api.publish(publishPath, createdAnswer, { creation_id: containerId });
  if (published.isErr()) return err(await afterFault(step, published.error));
  const { id } = published.value;
  return ok({ externalId: id, url: await readPermalink(id, 'permalink', api), details });
}

async function afterFault(step: Step, cause: Fault): Promise<Fault> {
  if (cause.kind === 'not-ready') return withGrowingWait(step, cause);
  if (cause.code === CONTAINER_FAILED) await saveProgress(step, { stage: 'spent' });
  // The container is the only parameter of this call, and it may be invalid because it is already
  // published.
  const blamesContainer = [INVALID_PARAMETER, OBJECT_NOT_FOUND].includes(cause.code);
  return blamesContainer ? { ...cause, kind: 'suspect' } : cause;
}

/**
 * Finds out whether a container became a post, after the answer to publishing it was lost.
 *
 * Neither of the two sources is enough alone. The container's status says whether it was published,
 * but not which post it became, and posts have gone live from attempts that Meta reported as
 * failed. The listing names the post, but a new post may be missing from it, and a text can match
 * by chance. Trusting only one of them could post twice, so both are always read.
 *
 * If the container is PUBLISHED, a listing without the post proves nothing, and Crier never sends
 * again. Any other status speaks only of this container, and after a restore there is none. So in
 * every other case the listing decides.
 */
export async function lookUpContainer(
  step: Step,
  since: Date,
  protocol: ContainerProtocol,
): PlatformResult<LookUpResult> {
  const { containerId, stage } = progressOf(step);
  const state = containerId === null ? ok(null) : await stateOf(containerId, step, protocol);
  if (state.isErr()) return err(state.error);
  const status = stage === 'published' ? 'PUBLISHED' : state.value?.status;
  if (status === 'IN_PROGRESS') {
    return ok({ outcome: 'processing', retryAt: new Date(Date.now() + LOOK_AGAIN_MS) });
  }
  // Save this, because Meta forgets a container after a day, and a manual retry may come later.
  if (status === 'PUBLISHED' && stage !== 'published') {
    await saveProgress(step, { stage: 'published' });
  }

  const listing = await postsSince(since, protocol.listing, protocol.api);
  if (status !== 'PUBLISHED') return listing;
  return listing.map((listed) => ({
    ...listed,
    // One of these should be the post, so even a post without text may be taken for it.
    posts: listed.posts.map((post) => ({ ...post, evidence: post.evidence ?? 'for' })),
    blindSpot: `${protocol.api.errorCatalog.platformName} calls it published, but does not list it.`,
  }));
}
