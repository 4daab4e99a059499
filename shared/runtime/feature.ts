import type { EntityClass } from '@mikro-orm/core';
import type { ClassType } from 'type-graphql';
import type { Member, PortCall } from '#shared/contracts';
import type { EventType, Job, Occurrence, Schedule } from '#shared/jobs';
import type { Context } from './context.js';
import type { Route } from './route.js';

/** Finds an entity for another subgraph by its id, within the caller's company. */
export type ReferenceResolver<Services> = (
  context: Context<Services, Member>,
  id: string,
) => Promise<object | null> | object | null;

export interface JobHandler<Services> {
  job: Job;
  schedule?: Schedule;
  run: (context: Context<Services>, data: unknown) => Promise<void>;
}

export interface EventHandler<Services> {
  type: string;
  hear: (context: Context<Services>, occurrence: Occurrence) => Promise<void>;
}

export interface PortHandler<Services> {
  call: PortCall;
  answer: (context: Context<Services>, input: unknown) => unknown;
}

/** What one folder adds to its subgraph. Each folder's index.ts exports one. */
export interface Feature<Services> {
  entities?: EntityClass<object>[];
  resolvers?: ClassType[];
  /** By the name of the GraphQL type. */
  references?: Record<string, ReferenceResolver<Services>>;
  routes?: Route<Services>[];
  jobs?: JobHandler<Services>[];
  listeners?: EventHandler<Services>[];
  answers?: PortHandler<Services>[];
}

/** With a schedule, cron starts the job too, for no company and with `{}` as its data. */
export function onJob<Services, Data>(
  job: Job<Data>,
  run: (context: Context<Services>, data: Data) => Promise<void>,
  schedule?: Schedule,
): JobHandler<Services> {
  return { job, schedule, run: async (context, data) => run(context, job.schema.parse(data)) };
}

/** A listener may hear an event twice. It should only write rows and add jobs. */
export function onEvent<Services, Data>(
  { type, schema }: EventType<Data>,
  hear: (context: Context<Services>, occurrence: Occurrence<Data>) => Promise<void>,
): EventHandler<Services> {
  return {
    type,
    hear: async (context, occurrence) =>
      hear(context, { ...occurrence, data: schema.parse(occurrence.data) }),
  };
}

export function onCall<Services, Input, Output>(
  call: PortCall<Input, Output>,
  answer: (context: Context<Services>, input: Input) => NoInfer<Output> | Promise<NoInfer<Output>>,
): PortHandler<Services> {
  return { call, answer: (context, input) => answer(context, call.input.parse(input)) };
}
