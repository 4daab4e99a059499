import { Arg, Ctx, Resolver } from 'type-graphql';
import { ForbiddenError, ValidationError } from '#shared/errors';
import { GuardedQuery, ResultMutation } from '#shared/graphql';
import type { ConsoleContext } from '../services.js';
import { billingSettings, updateBillingSettings } from './billing-settings.js';
import { BillingSettings, UpdateBillingSettingsInput } from './billing.types.js';

@Resolver()
export class BillingResolver {
  @GuardedQuery(() => BillingSettings, { access: 'operator' })
  billingSettings(@Ctx() context: ConsoleContext): Promise<BillingSettings> {
    return billingSettings(context);
  }

  @ResultMutation(() => BillingSettings, {
    access: 'operator',
    errors: [ValidationError, ForbiddenError],
  })
  updateBillingSettings(
    @Ctx() context: ConsoleContext,
    @Arg('input', () => UpdateBillingSettingsInput) input: UpdateBillingSettingsInput,
  ): ReturnType<typeof updateBillingSettings> {
    return updateBillingSettings(context, input);
  }
}
