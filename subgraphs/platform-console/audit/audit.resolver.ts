import { Arg, Args, Ctx, FieldResolver, ID, Resolver, Root } from 'type-graphql';
import type { Actor } from '#shared/contracts';
import { ForbiddenError, ValidationError } from '#shared/errors';
import { GuardedQuery, PageArgs, ResultMutation } from '#shared/graphql';
import type { Context } from '#shared/runtime';
import { ApiKey } from '../identity/api-keys/api-key.types.js';
import { companyById, linkedUserById } from '../identity/identity.queries.js';
import { Company, User } from '../identity/identity.types.js';
import { readAuditSettings, updateAuditSettings } from './audit-settings.js';
import { findAuditLog, linkedApiKeyById, pageOfAuditLogs } from './audit.cross-company.js';
import {
  AuditLog,
  AuditLogConnection,
  AuditLogFilter,
  AuditSettings,
  UpdateAuditSettingsInput,
} from './audit.types.js';

const VISIBILITY = "An operator reads every entry, and an admin their own company's.";

@Resolver(() => AuditLog)
export class AuditResolver {
  @GuardedQuery(() => AuditLogConnection, {
    access: 'credential',
    description: `Newest first. ${VISIBILITY}`,
  })
  auditLogs(
    @Ctx() context: Context<Actor>,
    @Arg('filter', () => AuditLogFilter, { nullable: true }) filter: AuditLogFilter | null,
    @Args(() => PageArgs) page: PageArgs,
  ): ReturnType<typeof pageOfAuditLogs> {
    return pageOfAuditLogs(context, filter ?? {}, page);
  }

  @GuardedQuery(() => AuditLog, { access: 'credential', description: VISIBILITY })
  auditLog(
    @Ctx() context: Context<Actor>,
    @Arg('id', () => ID) id: string,
  ): ReturnType<typeof findAuditLog> {
    return findAuditLog(context, id);
  }

  @FieldResolver(() => User, {
    nullable: true,
    description: 'Null for Crier itself, for CRIER_OPERATOR_KEY, and for a failed sign-in.',
  })
  actor(@Ctx() context: Context, @Root() { userId }: AuditLog): Promise<User | null> | null {
    return userId === null ? null : linkedUserById(context, userId);
  }

  @FieldResolver(() => ApiKey, { nullable: true, description: 'The key that the actor used.' })
  apiKey(@Ctx() context: Context, @Root() { apiKeyId }: AuditLog): Promise<ApiKey | null> | null {
    return apiKeyId === null ? null : linkedApiKeyById(context, apiKeyId);
  }

  @FieldResolver(() => Company, {
    nullable: true,
    description: 'Null for a change to the installation as a whole.',
  })
  company(
    @Ctx() context: Context,
    @Root() { companyId }: AuditLog,
  ): Promise<Company | null> | null {
    return companyId === null ? null : companyById(context, companyId);
  }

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
