import { type EntityClass, raw } from '@mikro-orm/core';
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

/** Whether another row has this name. It compares as the unique indexes do, in lower case. */
export async function isNameTaken(
  tx: Database,
  entity: EntityClass<{ id: string; name: string }>,
  name: string,
  ownId: string | null,
): Promise<boolean> {
  const where: object = {
    [raw<object, string>('lower(name)')]: raw<object, string>('lower(?)', [name]),
    ...(ownId !== null && { id: { $ne: ownId } }),
  };
  return (await tx.em.count(entity, where)) > 0;
}

export function nameTakenError(name: string): ConflictError {
  return new ConflictError('NAME_TAKEN', `The name "${name}" is taken. Choose another.`);
}
