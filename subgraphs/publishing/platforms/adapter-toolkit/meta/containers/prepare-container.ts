import { err, ok, safeTry } from 'neverthrow';
import type { Step } from '../../../adapter-interface/adapter.js';
import { type Fault, fault, type PlatformResult } from '../../../adapter-interface/fault.js';
import { MEDIA_REJECTED, mediaRejected } from '../../saved-uploads.js';
import { createdAnswer } from '../graph-api.js';
import {
  CONTAINER_FAILED,
  containerFailed,
  type ContainerProtocol,
  type ContainerState,
  NO_PROGRESS,
  progressOf,
  saveProgress,
  stateOf,
  withGrowingWait,
} from './container-protocol.js';

/** An account may create only so many containers a day. */
const MAX_RESTARTS = 3;

/**
 * Advances the step's container until it is FINISHED. Its status is read again before each attempt.
 */
export async function prepareContainer(
  step: Step,
  protocol: ContainerProtocol,
): PlatformResult<void> {
  const filled = await fill(step, protocol);
  return filled.isOk() ? filled : err(await afterFault(step, filled.error));
}

async function fill(step: Step, protocol: ContainerProtocol): PlatformResult<void> {
  const { containerId: savedId, stage } = progressOf(step);
  if (stage === 'published') return ok();
  return safeTry(async function* () {
    const containerId = savedId ?? (yield* await createContainer(step, protocol));
    const state = yield* await stateOf(containerId, step, protocol);
    if (state.status === 'PUBLISHED') {
      await saveProgress(step, { stage: 'published' });
      return ok();
    }
    const stateFault = faultOfState(stage === 'spent' ? { status: 'EXPIRED' } : state, protocol);
    if (stateFault) return err(stateFault);
    if (stage !== 'finished') await saveProgress(step, { stage: 'finished', waits: 0 });
    return ok();
  });
}

async function createContainer(step: Step, protocol: ContainerProtocol): PlatformResult<string> {
  const children = await fillChildren(step, protocol);
  if (children.isErr()) return err(children.error);

  const created = await protocol.api.post(protocol.createPath, createdAnswer, {
    ...protocol.fields,
    ...(children.value.length > 0 && { children: children.value.join(',') }),
  });
  if (created.isErr()) return err(created.error);
  await saveProgress(step, { containerId: created.value.id, createdAt: Date.now() });
  return ok(created.value.id);
}

/**
 * All children are created before any is polled, so that the platform processes them in parallel.
 */
async function fillChildren(step: Step, protocol: ContainerProtocol): PlatformResult<string[]> {
  for (const child of protocol.children.slice(progressOf(step).childIds.length)) {
    const fields = { ...child, is_carousel_item: 'true' };
    const created = await protocol.api.post(protocol.createPath, createdAnswer, fields);
    if (created.isErr()) return err(created.error);
    await saveProgress(step, {
      childIds: [...progressOf(step).childIds, created.value.id],
      createdAt: Date.now(),
    });
  }

  const { childIds, finishedChildren } = progressOf(step);
  for (const childId of childIds.slice(finishedChildren)) {
    const state = await stateOf(childId, step, protocol);
    const stateFault = state.isErr() ? state.error : faultOfState(state.value, protocol);
    if (stateFault) return err(stateFault);
    await saveProgress(step, { finishedChildren: childIds.indexOf(childId) + 1 });
  }
  return ok(childIds);
}

function faultOfState(state: ContainerState, { api }: ContainerProtocol): Fault | null {
  const { platformName } = api.errorCatalog;
  switch (state.status) {
    case 'FINISHED':
    case 'PUBLISHED':
      return null;
    case 'IN_PROGRESS':
      return fault('not-ready', 'MEDIA_PROCESSING', `${platformName} is still preparing the post.`);
    case 'EXPIRED':
      return containerFailed(`${platformName} dropped the prepared post before it went out.`);
    case 'ERROR':
      return state.fault;
  }
}

async function afterFault(step: Step, cause: Fault): Promise<Fault> {
  if (cause.kind === 'not-ready') return withGrowingWait(step, cause);

  const { restarts, containerId } = progressOf(step);
  if (cause.code === CONTAINER_FAILED && restarts < MAX_RESTARTS) {
    await step.saveCheckpoint({ ...NO_PROGRESS, restarts: restarts + 1 });
    return containerFailed(cause.message);
  }
  const final = cause.code === CONTAINER_FAILED ? mediaRejected(cause.message) : cause;
  // A manual retry starts from the beginning, unless there is a container that may have been
  // published.
  if (final.code === MEDIA_REJECTED || (final.kind === 'rejected' && containerId === null)) {
    await step.saveCheckpoint(NO_PROGRESS);
  }
  return final;
}
