import { Arg, Ctx, Resolver } from 'type-graphql';
import { ForbiddenError, ValidationError } from '#shared/errors';
import { GuardedQuery, ResultMutation } from '#shared/graphql';
import type { Context } from '#shared/runtime';
import { readAuditSettings, updateAuditSettings } from './audit-settings.js';
import { AuditSettings, UpdateAuditSettingsInput } from './audit-settings.types.js';

@Resolver()
export class AuditSettingsResolver {
  @GuardedQuery(() => AuditSettings, { access: 'operator' })
  auditSettings(@Ctx() { db }: Context): Promise<AuditSettings> {
    return readAuditSettings(db);
  }

  @ResultMutation(() => AuditSettings, {
    access: 'operator',
    errors: [ValidationError, ForbiddenError],
  })
  updateAuditSettings(
    @Ctx() context: Context,
    @Arg('input', () => UpdateAuditSettingsInput) input: UpdateAuditSettingsInput,
  ): ReturnType<typeof updateAuditSettings> {
    return updateAuditSettings(context, input);
  }
}
