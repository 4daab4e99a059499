import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import type { Database } from '#shared/database';
import { validate, type ValidationError } from '#shared/errors';
import type { Context } from '#shared/runtime';
import { changeAccess } from '../feature-access-kernel/index.js';
import { BILLING, BillingSettingsEntity } from './billing-settings.entity.js';
import type { BillingSettings, UpdateBillingSettingsInput } from './billing.types.js';
import { WEBHOOK_PATH } from './lemon-squeezy.js';

const inputSchema = z.object({
  signingSecret: z.string().min(16, 'Use at least 16 characters.').max(256).nullish(),
  storeId: z.string().trim().min(1).max(100).nullish(),
  acceptsTestMode: z.boolean().nullish(),
});

export function storedSettings(db: Database): Promise<BillingSettingsEntity> {
  return db.em.findOneOrFail(BillingSettingsEntity, { id: BILLING });
}

export async function billingSettings(context: Context): Promise<BillingSettings> {
  return shown(context, await storedSettings(context.db));
}

export async function updateBillingSettings(
  context: Context,
  input: UpdateBillingSettingsInput,
): Promise<Result<BillingSettings, ValidationError>> {
  const checked = validate(inputSchema, input);
  if (checked.isErr()) return err(checked.error);
  const { signingSecret, storeId, acceptsTestMode } = checked.value;

  return changeAccess(context, async (tx, record) => {
    const stored = await storedSettings(tx);
    const before = shown(context, stored);
    if (signingSecret !== undefined) {
      stored.sealedSigningSecret = signingSecret && context.runtime.keyring.seal(signingSecret);
    }
    if (storeId !== undefined) stored.storeId = storeId;
    stored.acceptsTestMode = acceptsTestMode ?? stored.acceptsTestMode;

    const after = shown(context, stored);
    const action = signingSecret ? 'UPDATE_SECRET' : 'UPDATE';
    await record({ action, entity: 'BillingSettings', entityId: null, before, after });
    return ok(after);
  });
}

function shown({ runtime }: Context, stored: BillingSettingsEntity): BillingSettings {
  return {
    webhookUrl: runtime.publicUrl + WEBHOOK_PATH,
    isConfigured: stored.sealedSigningSecret !== null,
    storeId: stored.storeId,
    acceptsTestMode: stored.acceptsTestMode,
  };
}
