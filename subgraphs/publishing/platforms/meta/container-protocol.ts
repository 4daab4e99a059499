import { ok } from 'neverthrow';
import { z } from 'zod';
import type { PlatformData, Step } from '../adapter.js';
import { type Fault, fault, type PlatformResult } from '../fault.js';
import { nextPollAt } from '../saved-uploads.js';
import { OBJECT_NOT_FOUND } from './faults.js';
import type { Fields, GraphApi } from './graph-api.js';
import type { ListedPost } from './listed-posts.js';
import type { Edge } from './paging.js';

/** A fault that a new container may cure. */
export const CONTAINER_FAILED = 'CONTAINER_FAILED';
export const CONTAINER_NOT_FOUND = 'CONTAINER_NOT_FOUND';

const CONTAINER_LIFETIME_MS = 24 * 3_600_000;

export const containerStatus = z.enum(['IN_PROGRESS', 'FINISHED', 'PUBLISHED', 'ERROR', 'EXPIRED']);

export type ContainerState =
  | { status: 'IN_PROGRESS' | 'FINISHED' | 'PUBLISHED' | 'EXPIRED' }
  | { status: 'ERROR'; fault: Fault };

/**
 * Instagram and Threads post in two moves: a private container is filled, then published. This is
 * one step's share of that, in one platform's words.
 */
export interface ContainerProtocol {
  api: GraphApi;
  createPath: string;
  publishPath: string;
  /** One for each item of a carousel. Empty for any other post. */
  children: Fields[];
  /** Of the container that is published, less the list of its children. */
  fields: Fields;
  readState(containerId: string): PlatformResult<ContainerState>;
  /** To be kept with the published post. */
  details?: PlatformData;
  /** Where the post shows once it is live, newest first. */
  listing: Edge<ListedPost>;
}

const progressSchema = z.object({
  childIds: z.array(z.string()).default([]),
  finishedChildren: z.number().default(0),
  containerId: z.string().nullable().default(null),
  createdAt: z.number().nullable().default(null),
  /** `spent`: publishing it failed for good. It is kept until it is known not to be live. */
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
  // The errors for "not there yet" and "not there any more" are the same, so age tells them apart.
  const isOld = createdAt !== null && createdAt < Date.now() - CONTAINER_LIFETIME_MS;
  const isGone =
    code === OBJECT_NOT_FOUND || (isOld && (kind === 'not-ready' || code === CONTAINER_NOT_FOUND));
  return isGone ? ok({ status: 'EXPIRED' }) : state;
}

export function containerFailed(message: string): Fault {
  return fault('unavailable', CONTAINER_FAILED, message);
}

/** Meta names no time to come back, and counts each poll, so the waits grow. */
export async function withGrowingWait(step: Step, problem: Fault): Promise<Fault> {
  const { waits } = progressOf(step);
  await saveProgress(step, { waits: waits + 1 });
  return { ...problem, retryAt: nextPollAt(waits) };
}
