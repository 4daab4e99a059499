import { err, ok } from 'neverthrow';
import { ConfigError } from '#shared/errors';
import {
  type Context,
  jsonResponse,
  readBody,
  route,
  type RouteRequest,
  type RouteResult,
} from '#shared/runtime';
import { storedSettings } from './billing-settings.js';
import { applyReport } from './follow-subscriptions.js';
import { readWebhook, WEBHOOK_PATH } from './lemon-squeezy.js';

const MAX_BODY_BYTES = 256 * 1024;

/** Anyone may call this route, because the request's signature serves as its credential. */
export const webhookRoute = route(
  { method: 'POST', path: WEBHOOK_PATH, access: 'anyone' },
  receive,
);

/**
 * If sending the webhook again would not help, the answer is 200, with an outcome for the
 * provider's log.
 */
async function receive(context: Context, request: RouteRequest): RouteResult {
  const { sealedSigningSecret, storeId, acceptsTestMode } = await storedSettings(context.db);
  if (sealedSigningSecret === null) {
    const message = 'Billing is off. Set a signing secret with updateBillingSettings.';
    return err(new ConfigError('signingSecret', message));
  }
  const secret = context.runtime.keyring.open(sealedSigningSecret);
  const read = (await readBody(request, MAX_BODY_BYTES)).andThen((body) =>
    readWebhook(request, body, secret),
  );
  if (read.isErr()) return err(read.error);

  const report = read.value;
  const isOtherStore = storeId !== null && storeId !== report?.storeId;
  if (!report || isOtherStore || (report.isTest && !acceptsTestMode)) {
    return ok(jsonResponse(200, { outcome: 'IGNORED' }));
  }
  return (await applyReport(context, report)).map((outcome) => {
    if (outcome === 'UNKNOWN_COMPANY' || outcome === 'UNKNOWN_VARIANT') {
      const { id: subscriptionId, variantId } = report;
      context.log.warn({ outcome, subscriptionId, variantId }, 'A subscription was not matched.');
    }
    return jsonResponse(200, { outcome });
  });
}
