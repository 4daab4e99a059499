import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import { accessErrorOf, type Actor } from '#shared/contracts';
import { containing, given, loaderOfOne, type Sql, sql } from '#shared/database';
import {
  type AuthError,
  type ForbiddenError,
  idSchema,
  isId,
  validate,
  type ValidationError,
} from '#shared/errors';
import { type Page, type PageArgs, paginate } from '#shared/graphql';
import type { Context } from '#shared/runtime';
import { API_KEY_COLUMNS } from '../identity/api-keys/api-key.queries.js';
import type { ApiKey } from '../identity/api-keys/api-key.types.js';
import type { AuditLog, AuditLogFilter } from './audit.types.js';

type Refusal = AuthError | ForbiddenError;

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

/** Every read starts from this: all entries for an operator, and their company's for an admin. */
function selectVisibleTo(actor: Actor): Result<Sql, Refusal> {
  const refusal = actor.isOperator ? null : accessErrorOf('ADMIN', actor);
  if (refusal) return err(refusal);
  return ok(sql`
    select id, action, entity, entity_id, details, ip_address, user_agent, request_id, created_at,
           company_id, user_id, api_key_id
    from console.audit_log
    where ${actor.isOperator ? sql`true` : sql`company_id = ${actor.companyId}`}`);
}

export async function pageOfAuditLogs(
  { db, actor }: Context<Actor>,
  filter: AuditLogFilter,
  page: PageArgs,
): Promise<Result<Page<AuditLog>, Refusal | ValidationError>> {
  const visible = selectVisibleTo(actor);
  if (visible.isErr()) return err(visible.error);
  const checked = validate(filterSchema, filter);
  if (checked.isErr()) return err(checked.error);
  const { action, userId, companyId, entity, entityId, from, to } = checked.value;

  return paginate(page, ({ limit, after }) =>
    db.acrossCompanies.rows<AuditLog>(sql`
      ${visible.value}
        ${given(action, (text) => sql`and action ilike ${containing(text)}`)}
        ${given(userId, (id) => sql`and user_id = ${id}`)}
        ${given(companyId, (id) => sql`and company_id = ${id}`)}
        ${given(entity, (name) => sql`and entity = ${name}`)}
        ${given(entityId, (id) => sql`and entity_id = ${id}`)}
        ${given(from, (time) => sql`and created_at >= ${time}`)}
        ${given(to, (time) => sql`and created_at < ${time}`)}
        ${given(after, (id) => sql`and id < ${id}`)}
      order by id desc limit ${limit}`),
  );
}

export async function findAuditLog(
  { db, actor }: Context<Actor>,
  id: string,
): Promise<Result<AuditLog | null, Refusal>> {
  return selectVisibleTo(actor).asyncMap(async (visible) =>
    isId(id) ? db.acrossCompanies.row<AuditLog>(sql`${visible} and id = ${id}`) : null,
  );
}

/** For an id from an entry that the caller may read. */
export const linkedApiKeyById = loaderOfOne(
  (db, ids) =>
    db.acrossCompanies.rows<ApiKey>(
      sql`select ${API_KEY_COLUMNS} from console.api_key where id = any(${ids})`,
    ),
  (key) => key.id,
);
