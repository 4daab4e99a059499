import { randomBytes } from 'node:crypto';
import type { Result } from 'neverthrow';
import type { NotFoundError, ValidationError } from '#shared/errors';
import type { MemberContext } from '#shared/runtime';
import type { CreateWebhookInput, IssuedWebhook } from './destination.types.js';
import { createDestination, findDestination } from './manage-destinations.js';

const OVERLAP_MS = 24 * 3_600_000;

function newSecret(): string {
  return `whsec_${randomBytes(32).toString('base64')}`;
}

export async function createWebhook(
  context: MemberContext,
  input: CreateWebhookInput,
): Promise<Result<IssuedWebhook, ValidationError>> {
  const secret = newSecret();
  const created = await createDestination(context, { kind: 'Webhook', secret }, input);
  return created.map((webhook) => ({ webhook, secret }));
}

/**
 * Issues a new secret. Requests are signed with both secrets for a day, so that the receiver can
 * change over without losing an event.
 */
export function rotateWebhookSecret(
  { db, runtime }: MemberContext,
  id: string,
): Promise<Result<IssuedWebhook, NotFoundError>> {
  return db.transaction(async (tx) =>
    (await findDestination(tx, 'Webhook', id)).map((webhook) => {
      const secret = newSecret();
      webhook.sealedPreviousSecret = webhook.sealedSecret;
      webhook.previousSecretUntil = tx.clock.after(OVERLAP_MS);
      webhook.sealedSecret = runtime.keyring.seal(secret);
      return { webhook, secret };
    }),
  );
}
