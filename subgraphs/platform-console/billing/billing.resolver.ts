import { Arg, Ctx, Resolver } from 'type-graphql';
import { ForbiddenError, ValidationError } from '#shared/errors';
import { GuardedQuery, ResultMutation } from '#shared/graphql';
import type { Context } from '#shared/runtime';
import { billingSettings, updateBillingSettings } from './billing-settings.js';
import { BillingSettings, UpdateBillingSettingsInput } from './billing.types.js';

@Resolver()
export class BillingResolver {
  @GuardedQuery(() => BillingSettings, { access: 'operator' })
  billingSettings(@Ctx() context: Context): Promise<BillingSettings> {
    return billingSettings(context);
  }

  @ResultMutation(() => BillingSettings, {
    access: 'operator',
    errors: [ValidationError, ForbiddenError],
  })
  updateBillingSettings(
    @Ctx() context: Context,
    @Arg('input', () => UpdateBillingSettingsInput) input: UpdateBillingSettingsInput,
  ): ReturnType<typeof updateBillingSettings> {
    return updateBillingSettings(context, input);
  }
}
