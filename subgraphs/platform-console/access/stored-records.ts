import type { EntityClass } from '@mikro-orm/core';
import { type Database, type Sql, sql } from '#shared/database';
import { ConflictError, isId } from '#shared/errors';

/** Finds an entity by a client's UUID. A malformed one finds nothing. */
export async function findById<Entity extends object>(
  tx: Database,
  entity: EntityClass<Entity>,
  id: string,
): Promise<Entity | null> {
  const where: object = { id: id.toLowerCase() };
  return isId(id) ? tx.em.findOne(entity, where) : null;
}

/** Refuses a name that a row other than `ownId` has, in any letter case. */
export async function conflictOfName(
  tx: Database,
  table: Sql,
  name: string,
  ownId: string | null,
): Promise<ConflictError | null> {
  const other = await tx.row(sql`
    select from ${table} where lower(name) = lower(${name}) and id is distinct from ${ownId}`);
  return other
    ? new ConflictError('NAME_TAKEN', `The name "${name}" is taken. Choose another.`)
    : null;
}
