import { ok } from 'neverthrow';
import { z } from 'zod';
import type { PlatformData, Step } from '../../../adapter-interface/adapter.js';
import { type Fault, fault, type PlatformResult } from '../../../adapter-interface/fault.js';
import { nextPollAt } from '../../saved-uploads.js';
import { OBJECT_NOT_FOUND } from '../faults.js';
import type { Fields, GraphApi } from '../graph-api.js';
import type { PostEdge } from '../listed-posts.js';

/** The code of a fault that may not happen again with a new container. */
export const CONTAINER_FAILED = 'CONTAINER_FAILED';
export const CONTAINER_NOT_FOUND = 'CONTAINER_NOT_FOUND';

const CONTAINER_LIFETIME_MS = 24 * 3_600_000;

export const containerStatus = z.enum(['IN_PROGRESS', 'FINISHED', 'PUBLISHED', 'ERROR', 'EXPIRED']);

export type ContainerState =
  | { status: 'IN_PROGRESS' | 'FINISHED' | 'PUBLISHED' | 'EXPIRED' }
  | { status: 'ERROR'; fault: Fault };

/**
 * Instagram and Threads post in two calls: the first fills a private container, and the second
 * publishes it. This describes the paths and fields that one platform needs for one step.
 */
export interface ContainerProtocol {
  api: GraphApi;
  createPath: string;
  publishPath: string;
  /** The fields of each item of a carousel. The list is empty for any other post. */
  children: Fields[];
  /** The fields of the container that is published, without the list of its children. */
  fields: Fields;
  readState(containerId: string): PlatformResult<ContainerState>;
  /** Details to store with the published post. */
  details?: PlatformData;
  /** The listing in which the post appears once it is live, newest first. */
  listing: PostEdge;
}

const progressSchema = z.object({
  childIds: z.array(z.string()).default([]),
  finishedChildren: z.number().default(0),
  containerId: z.string().nullable().default(null),
  createdAt: z.number().nullable().default(null),
  /**
   * `spent` means that this container can never be published again. Crier keeps its id until it
   * knows that the post is not live.
   */
  stage: z.enum(['filling', 'finished', 'spent', 'published']).default('filling'),
  waits: z.number().default(0),
  restarts: z.number().default(0),
});
export type ContainerProgress = z.infer<typeof progressSchema>;

export const NO_PROGRESS: ContainerProgress = progressSchema.parse({});

export function progressOf(step: Step): ContainerProgress {
  return progressSchema.parse(step.checkpoint);
}

export function saveProgress(step: Step, changes: Partial<ContainerProgress>): Promise<void> {
  return step.saveCheckpoint({ ...progressOf(step), ...changes });
}

/** A container that the platform no longer knows has expired. */
export async function stateOf(
  containerId: string,
  step: Step,
  protocol: ContainerProtocol,
): PlatformResult<ContainerState> {
  const state = await protocol.readState(containerId);
  if (state.isOk()) return state;
  const { kind, code } = state.error;
  const { createdAt } = progressOf(step);
  // Meta gives the same error for a container that is not there yet and for one that is gone, so
  // only the container's age tells them apart.
  const isOld = createdAt !== null && createdAt < Date.now() - CONTAINER_LIFETIME_MS;
  const isGone =
    code === OBJECT_NOT_FOUND || (isOld && (kind === 'not-ready' || code === CONTAINER_NOT_FOUND));
  return isGone ? ok({ status: 'EXPIRED' }) : state;
}

export function containerFailed(message: string): Fault {
  return fault('unavailable', CONTAINER_FAILED, message);
}

/**
 * Meta suggests no time to try again, and counts each poll against a quota, so each wait is longer
 * than the last.
 */
export async function withGrowingWait(step: Step, cause: Fault): Promise<Fault> {
  const { waits } = progressOf(step);
  await saveProgress(step, { waits: waits + 1 });
  return { ...cause, retryAt: nextPollAt(waits) };
}
