import { err, ok, type Result } from 'neverthrow';
import { accessErrorOf, type Actor } from '#shared/contracts';
import { ForbiddenError } from '#shared/errors';

export function checkMayRead(actor: Actor): Result<void, ForbiddenError> {
  return actor.isOperator ? ok() : checkAccess('ADMIN', actor);
}

/** A company's admins may change its manifests. Only operators may change the global ones. */
export function checkMayChange(actor: Actor, ownerId: string | null): Result<void, ForbiddenError> {
  if (actor.persistedOnly)
    return err(new ForbiddenError('A persistedOnly key cannot change manifests.'));
  if (ownerId === null) return checkAccess('operator', actor);
  return ownerId === actor.companyId
    ? checkAccess('ADMIN', actor)
    : err(new ForbiddenError("Only its own company's admins can change this manifest."));
}

function checkAccess(access: 'ADMIN' | 'operator', actor: Actor): Result<void, ForbiddenError> {
  const error = accessErrorOf(access, actor);
  return error ? err(new ForbiddenError(error.message)) : ok();
}
