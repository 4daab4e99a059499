import { z } from 'zod';
import type { EventType } from '#shared/contracts';
import { type Database, newId } from '#shared/database';
import { defineJob, enqueueAll, type JobRequest } from './job.js';

export const causeSchema = z.object({
  userId: z.string().nullable(),
  apiKeyId: z.string().nullable(),
  ipAddress: z.string().nullable(),
  userAgent: z.string().nullable(),
});

/** Who caused an event. */
export type EventCause = z.infer<typeof causeSchema>;

const emittedEventSchema = z.object({
  /** The id stays the same when a listener is retried, so that the listener can ignore a repeat. */
  id: z.string(),
  type: z.string(),
  occurredAt: z.coerce.date(),
  cause: causeSchema.nullable(),
  data: z.unknown(),
});

export type EmittedEvent<Data = unknown> = Omit<z.infer<typeof emittedEventSchema>, 'data'> & {
  data: Data;
};

/** This job passes an event to its listeners. */
export const announceEventJob = defineJob('announce-event', emittedEventSchema);

export function eventRequest<Data>(
  { type }: EventType<Data>,
  data: NoInfer<Data>,
  cause: EventCause | null = null,
): JobRequest {
  const event = { id: newId(), type, cause, data };
  return { job: announceEventJob, data: event, dataAt: (occurredAt) => ({ ...event, occurredAt }) };
}

/** Call it in the transaction that caused the event, so that both commit or neither does. */
export function emit<Data>(
  tx: Database,
  event: EventType<Data>,
  data: NoInfer<Data>,
  cause: EventCause | null = null,
): Promise<void> {
  return enqueueAll(tx, [eventRequest(event, data, cause)]);
}
