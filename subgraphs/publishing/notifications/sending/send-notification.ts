import type { Result } from 'neverthrow';
import { Webhook } from 'standardwebhooks';
import { z } from 'zod';
import { COMPANY, type Database, jsonb, sql } from '#shared/database';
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
import type { DestinationEntity } from '../destinations/destination.entity.js';
import { judgeAnswer, type Judgement } from './judge-answer.js';

const TIMEOUT_MS = 15_000;
const MAX_ANSWER_BYTES_KEPT = 1000;

export const notificationSharesService = defineService(
  'notification shares',
  () => new FairShares(OUTBOUND_LANE.concurrency),
);

export const sendNotificationJob = defineJob('send-notification', z.object({ id: z.string() }), {
  lane: OUTBOUND_LANE,
});

export function sendRequest(id: string, runAt?: Date): JobRequest {
  return jobRequest(sendNotificationJob, { id }, { key: id, runAt });
}

interface Outgoing extends Pick<DestinationEntity, 'kind' | 'sealedUrl' | 'disabledReason'> {
  id: string;
  destinationId: string;
  body: string;
  tries: number;
  sealedSecrets: string[];
}

export async function sendNotification(context: Context, { id }: { id: string }): Promise<void> {
  const outgoing = await context.db.row<Outgoing>(sql`
    select notification.id, destination_id, body, tries, kind, sealed_url, disabled_reason,
      array_remove(
        array[sealed_secret, case when previous_secret_until > now() then sealed_previous_secret end], null
      ) as sealed_secrets
    from publishing.notification
    join publishing.destination on destination.company_id = ${COMPANY} and destination.id = destination_id
    where notification.company_id = ${COMPANY} and notification.id = ${id} and status = 'PENDING'`);
  if (!outgoing) return;

  const judgement: Judgement | null =
    outgoing.disabledReason === null
      ? await context
          .use(notificationSharesService)
          .run([context.db.companyId], async () =>
            judgeAnswer(outgoing.kind, await post(context, outgoing), outgoing.tries),
          )
      : { httpStatus: null, error: 'Its destination is disabled.', retryInMs: null, isGone: false };
  // The company's receivers hang, and already hold its share of the workers.
  if (!judgement)
    return enqueueAll(context.db, [
      sendRequest(id, new Date(Date.now() + TIMEOUT_MS * (1 + Math.random()))),
    ]);
  if (judgement.retryInMs !== null)
    context.log.warn({ notificationId: id, ...judgement }, 'Retrying a notification.');
  await context.db.atomically((tx) => record(tx, outgoing, judgement));
}

function post(
  { runtime }: Context,
  outgoing: Outgoing,
): Promise<Result<OutboundResponse, OutboundError>> {
  const { keyring, outbound } = runtime;
  const headers = { 'content-type': 'application/json', ...signatureHeaders(keyring, outgoing) };
  const request = {
    url: keyring.open(outgoing.sealedUrl),
    method: 'POST',
    headers,
    body: outgoing.body,
    timeoutMs: TIMEOUT_MS,
  } as const;
  // The status decides, so a long answer is cut short rather than refused.
  return outbound.stream(request, async (response) => {
    if (response.status < 300) return { ...response, body: Buffer.alloc(0) };
    for await (const chunk of response.body)
      return { ...response, body: chunk.subarray(0, MAX_ANSWER_BYTES_KEPT) };
    return { ...response, body: Buffer.alloc(0) };
  });
}

function signatureHeaders(
  keyring: Keyring,
  { id, body, sealedSecrets }: Outgoing,
): Record<string, string> {
  if (sealedSecrets.length === 0) return {};
  const now = new Date();
  return {
    'webhook-id': id,
    'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
    'webhook-signature': sealedSecrets
      .map((sealed) => new Webhook(keyring.open(sealed)).sign(id, now, body))
      .join(' '),
  };
}

async function record(
  tx: Database,
  { id, destinationId }: Outgoing,
  { httpStatus, error, retryInMs, isGone }: Judgement,
): Promise<void> {
  const nextAttemptAt = retryInMs === null ? null : new Date(Date.now() + retryInMs);
  const status = error === null ? 'DELIVERED' : nextAttemptAt ? 'PENDING' : 'FAILED';
  if (isGone) {
    await tx.execute(sql`
      update publishing.destination set disabled_reason = ${error}
      where company_id = ${COMPANY} and id = ${destinationId}`);
  }
  await tx.execute(sql`
    update publishing.notification
    set status = ${status}, next_attempt_at = ${nextAttemptAt}, tries = tries + 1,
      attempts = jsonb_path_query_array(attempts || ${jsonb([{ at: new Date(), httpStatus, error }])}, '$[last - 49 to last]')
    where company_id = ${COMPANY} and id = ${id}`);
  if (nextAttemptAt) await enqueueAll(tx, [sendRequest(id, nextAttemptAt)]);
}
