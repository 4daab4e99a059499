import { Arg, Args, Ctx, FieldResolver, ID, Resolver, Root } from 'type-graphql';
import type { Actor } from '#shared/contracts';
import { GuardedQuery, PageArgs } from '#shared/graphql';
import type { Context } from '#shared/runtime';
import { ApiKey } from '../api-keys/index.js';
import { Company, companyById } from '../companies/index.js';
import { linkedUserById, User } from '../users/index.js';
import { findAuditLog, linkedApiKeyById, listAuditLogs } from './audit-log.cross-company.js';
import { AuditLog, AuditLogConnection, AuditLogFilter } from './audit-log.types.js';

const VISIBILITY = "An operator reads every entry, and an admin their own company's.";

@Resolver(() => AuditLog)
export class AuditLogResolver {
  @GuardedQuery(() => AuditLogConnection, {
    access: 'credential',
    description: `Newest first. ${VISIBILITY}`,
  })
  auditLogs(
    @Ctx() context: Context<Actor>,
    @Arg('filter', () => AuditLogFilter, { nullable: true }) filter: AuditLogFilter | null,
    @Args(() => PageArgs) page: PageArgs,
  ): ReturnType<typeof listAuditLogs> {
    return listAuditLogs(context, filter ?? {}, page);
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
}
