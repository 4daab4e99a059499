import { err, ok } from 'neverthrow';
import type { LookUpResult, PublishedPost, Step } from '../adapter.js';
import { type Fault, fault, type PlatformResult } from '../fault.js';
import {
  CONTAINER_FAILED,
  type ContainerProtocol,
  progressOf,
  saveProgress,
  stateOf,
  withGrowingWait,
} from './container-protocol.js';
import { INVALID_PARAMETER, OBJECT_NOT_FOUND } from './faults.js';
import { createdAnswer } from './graph-api.js';
import { lookAlikes, matchByText, postsSince } from './listed-posts.js';
import { readPermalink } from './permalink.js';

const LOOK_AGAIN_MS = 5000;

export async function publishContainer(
  step: Step,
  { api, publishPath, details }: ContainerProtocol,
): PlatformResult<PublishedPost> {
  const { containerId, stage } = progressOf(step);
  if (stage === 'published') {
    const message = `${api.dialect.platformName} has published this already.`;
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

async function afterFault(step: Step, problem: Fault): Promise<Fault> {
  if (problem.kind === 'not-ready') return withGrowingWait(step, problem);
  if (problem.code === CONTAINER_FAILED) await saveProgress(step, { stage: 'spent' });
  // The only parameter is the container, and being published already would make it invalid.
  const blamesContainer = [INVALID_PARAMETER, OBJECT_NOT_FOUND].includes(problem.code);
  return blamesContainer ? { ...problem, kind: 'suspect' } : problem;
}

/**
 * The container says whether it was published, but not as which post, so the listing is read too.
 * It is read whatever the status, as posts have gone live from attempts that were called failed.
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
  // Kept, because a container is forgotten after a day and a manual retry may come later.
  if (status === 'PUBLISHED' && stage !== 'published') {
    await saveProgress(step, { stage: 'published' });
  }

  const listing = await postsSince(since, protocol.listing, protocol.api);
  return listing.map((listed): LookUpResult => {
    if (status === 'PUBLISHED') {
      const blindSpot = `${protocol.api.dialect.platformName} calls it published, but does not list it.`;
      return { ...lookAlikes(listed, step.text), blindSpot };
    }
    const matched = matchByText(listed, step.text);
    // A FINISHED container settles what the listing leaves open, and is the one sent again.
    return status === 'FINISHED' && stage !== 'spent'
      ? { outcome: 'candidates', candidates: matched.candidates }
      : matched;
  });
}
