import type { Result } from 'neverthrow';
import { Webhook } from 'standardwebhooks';
import { z } from 'zod';
import type { Database } from '#shared/database';
import type { OutboundError, OutboundResponse } from '#shared/http';
import {
  defineJob,
  enqueueAll,
  FairShares,
  type JobRequest,
  jobRequest,
  OUTBOUND_LANE,
} from '#shared/jobs';
import { type Context, defineService } from '#shared/runtime';
import type { Keyring } from '#shared/secrets';
import { DestinationEntity } from '../destinations/destination.entity.js';
import { classifyAnswer, type SendOutcome } from './classify-answer.js';
import { findOutgoing, type OutgoingNotification } from './notification.queries.js';
import { appendAttempt } from './notification.store.js';

const TIMEOUT_MS = 15_000;
const MAX_ANSWER_BYTES_KEPT = 1000;

export const notificationSharesService = defineService(
  'notification shares',
  () => new FairShares(OUTBOUND_LANE.concurrency),
);

export const sendNotificationJob = defineJob('send-notification', z.object({ id: z.string() }), {
  lane: OUTBOUND_LANE,
});

export function sendJobRequest(id: string, runAt?: Date): JobRequest {
  return jobRequest(sendNotificationJob, { id }, { key: id, runAt });
}

export async function sendNotification(context: Context, { id }: { id: string }): Promise<void> {
  const outgoing = await findOutgoing(context.db, id);
  if (!outgoing) return;

  const outcome: SendOutcome | null =
    outgoing.disabledReason === null
      ? await context
          .use(notificationSharesService)
          .run([context.db.companyId], async () =>
            classifyAnswer(outgoing.kind, await post(context, outgoing), outgoing.tries),
          )
      : { httpStatus: null, error: 'Its destination is disabled.', retryInMs: null, isGone: false };
  // The company's slow receivers already occupy its share of the workers, so try again later.
  if (!outcome)
    return enqueueAll(context.db, [
      sendJobRequest(id, context.db.clock.after(TIMEOUT_MS * (1 + Math.random()))),
    ]);
  if (outcome.retryInMs !== null)
    context.log.warn({ notificationId: id, ...outcome }, 'Retrying a notification.');
  await context.db.atomically((tx) => recordOutcome(tx, outgoing, outcome));
}

function post(
  { db, runtime }: Context,
  outgoing: OutgoingNotification,
): Promise<Result<OutboundResponse, OutboundError>> {
  const { keyring, outbound } = runtime;
  const headers = {
    'content-type': 'application/json',
    ...signatureHeaders(keyring, outgoing, db.clock.now()),
  };
  const request = {
    url: keyring.open(outgoing.sealedUrl),
    method: 'POST',
    headers,
    body: outgoing.body,
    timeoutMs: TIMEOUT_MS,
  } as const;
  // Only the status decides the outcome, so a long answer is cut short and is not an error.
  return outbound.stream(request, async (response) => {
    if (response.status < 300) return { ...response, body: Buffer.alloc(0) };
    for await (const chunk of response.body)
      return { ...response, body: chunk.subarray(0, MAX_ANSWER_BYTES_KEPT) };
    return { ...response, body: Buffer.alloc(0) };
  });
}

function signatureHeaders(
  keyring: Keyring,
  { id, body, sealedSecrets }: OutgoingNotification,
  now: Date,
): Record<string, string> {
  if (sealedSecrets.length === 0) return {};
  return {
    'webhook-id': id,
    'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
    'webhook-signature': sealedSecrets
      .map((sealed) => new Webhook(keyring.open(sealed)).sign(id, now, body))
      .join(' '),
  };
}

async function recordOutcome(
  tx: Database,
  { id, destinationId }: OutgoingNotification,
  { httpStatus, error, retryInMs, isGone }: SendOutcome,
): Promise<void> {
  const nextAttemptAt = retryInMs === null ? null : tx.clock.after(retryInMs);
  const status = error === null ? 'DELIVERED' : nextAttemptAt ? 'PENDING' : 'FAILED';
  if (isGone)
    await tx.em.nativeUpdate(DestinationEntity, { id: destinationId }, { disabledReason: error });
  await appendAttempt(
    tx,
    { id, status, nextAttemptAt },
    { at: tx.clock.now().toISOString(), httpStatus, error },
  );
  if (nextAttemptAt) await enqueueAll(tx, [sendJobRequest(id, nextAttemptAt)]);
}
