import { err, ok, type Result } from 'neverthrow';
import { type Actor, MANIFESTS_CHANGED } from '#shared/contracts';
import { type ForbiddenError, isId, NotFoundError } from '#shared/errors';
import type { Context } from '#shared/runtime';
import { recordAudit } from '../audit/index.js';
import { checkMayChange } from './manifest-rights.js';
import { findManifest, markRetired } from './manifest.cross-company.js';
import type { OperationManifest } from './manifest.types.js';

export async function retireManifest(
  { db, actor, caller, runtime }: Context<Actor>,
  id: string,
): Promise<Result<OperationManifest, NotFoundError | ForbiddenError>> {
  const outcome = await db.transaction(async (tx) => {
    const manifest = isId(id) ? await findManifest(tx, actor, id) : null;
    if (!manifest) return err(new NotFoundError('OperationManifest'));
    const { companyId, clientName, operationCount } = manifest;
    const allowed = checkMayChange(actor, companyId);
    if (allowed.isErr()) return err(allowed.error);

    const retired = await markRetired(tx, id);
    if (!retired) return ok(manifest);
    const before = { clientName, operationCount };
    await recordAudit(tx, caller, {
      action: 'RETIRE',
      entity: 'OperationManifest',
      entityId: id,
      companyId,
      before,
    });
    return ok(retired);
  });
  return outcome.andTee(() => runtime.signals.send(MANIFESTS_CHANGED));
}
