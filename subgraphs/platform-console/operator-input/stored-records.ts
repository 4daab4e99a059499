import type { EntityClass } from '@mikro-orm/core';
import type { Database } from '#shared/database';
import { ConflictError, isId } from '#shared/errors';

/** Finds an entity by a UUID that a client gave. A malformed UUID finds nothing. */
export async function findEntityById<Entity extends object>(
  tx: Database,
  entity: EntityClass<Entity>,
  id: string,
): Promise<Entity | null> {
  const where: object = { id: id.toLowerCase() };
  return isId(id) ? tx.em.findOne(entity, where) : null;
}

export function nameTakenError(name: string): ConflictError {
  return new ConflictError('NAME_TAKEN', `The name "${name}" is taken. Choose another.`);
}
