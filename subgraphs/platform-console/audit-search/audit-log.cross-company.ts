import type { ObjectQuery } from '@mikro-orm/core';
import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import { accessErrorOf, type Actor } from '#shared/contracts';
import { containing, loaderOfOne } from '#shared/database';
import {
  type AuthError,
  type ForbiddenError,
  idSchema,
  isId,
  required,
  validate,
  type ValidationError,
} from '#shared/errors';
import { type Page, type PageArgs, paginateEntities } from '#shared/graphql';
import type { Context } from '#shared/runtime';
import { ApiKeyEntity } from '../api-keys/index.js';
import { AuditLogEntity } from '../audit/index.js';
import type { AuditLog, AuditLogFilter } from './audit-log.types.js';

type AccessError = AuthError | ForbiddenError;
type Condition = ObjectQuery<AuditLogEntity>;

const textSchema = z.string().max(200).nullish();
const filterSchema = z.object({
  action: textSchema,
  userId: idSchema.nullish(),
  companyId: idSchema.nullish(),
  entity: textSchema,
  entityId: textSchema,
  from: z.date().nullish(),
  to: z.date().nullish(),
});

/**
 * Every read starts from this condition. An operator sees all entries, and an admin sees their
 * company's.
 */
function visibleTo(actor: Actor): Result<Condition, AccessError> {
  if (actor.isOperator) return ok({});
  const error = accessErrorOf('ADMIN', actor);
  return error ? err(error) : ok({ companyId: required(actor.companyId, "an admin's company") });
}

function conditionsOf({ action, from, to, ...exact }: z.output<typeof filterSchema>): Condition[] {
  return [
    Object.fromEntries(Object.entries(exact).filter(([, value]) => value != null)),
    action == null ? {} : { action: { $ilike: containing(action) } },
    from == null ? {} : { createdAt: { $gte: from } },
    to == null ? {} : { createdAt: { $lt: to } },
  ];
}

export async function listAuditLogs(
  { db, actor }: Context<Actor>,
  filter: AuditLogFilter,
  page: PageArgs,
): Promise<Result<Page<AuditLog>, AccessError | ValidationError>> {
  const visible = visibleTo(actor);
  if (visible.isErr()) return err(visible.error);
  const checked = validate(filterSchema, filter);
  if (checked.isErr()) return err(checked.error);

  const where = { $and: [visible.value, ...conditionsOf(checked.value)] };
  return paginateEntities(db.acrossCompanies, AuditLogEntity, { where, order: 'desc' }, page);
}

export async function findAuditLog(
  { db, actor }: Context<Actor>,
  id: string,
): Promise<Result<AuditLog | null, AccessError>> {
  return visibleTo(actor).asyncMap(async (visible) =>
    isId(id) ? db.acrossCompanies.em.findOne(AuditLogEntity, { ...visible, id }) : null,
  );
}

/** Finds a key of any company, so the id must come from an entry that the caller may read. */
export const linkedApiKeyById = loaderOfOne(
  (db, ids) => db.acrossCompanies.em.find(ApiKeyEntity, { id: ids }),
  (key) => key.id,
);
