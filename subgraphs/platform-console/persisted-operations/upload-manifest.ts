import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import { type Actor, MANIFESTS_CHANGED } from '#shared/contracts';
import { ConflictError, type ForbiddenError, validate, type ValidationError } from '#shared/errors';
import type { Context } from '#shared/runtime';
import { sha256 } from '#shared/secrets';
import { recordAudit } from '../audit/index.js';
import { checkMayChange } from './manifest-rights.js';
import { findSameManifest, insertManifest } from './manifest.cross-company.js';
import type { OperationManifest, UploadOperationManifestInput } from './manifest.types.js';
import { findChangedId } from './persisted-operation.cross-company.store.js';
import { readManifest } from './read-manifest.js';

const inputSchema = z.object({ clientName: z.string().trim().min(1, 'Give a name.').max(100) });

/** An upload is safe to repeat: the same operations for the same client give the same manifest. */
export async function uploadManifest(
  { db, actor, caller, runtime }: Context<Actor>,
  input: UploadOperationManifestInput,
): Promise<Result<OperationManifest, ValidationError | ConflictError | ForbiddenError>> {
  const companyId = input.isGlobal ? null : actor.companyId;
  const named = checkMayChange(actor, companyId).andThen(() => validate(inputSchema, input));
  if (named.isErr()) return err(named.error);
  const operations = await readManifest(input.manifest, runtime.publicSchema());
  if (operations.isErr()) return err(operations.error);

  const { clientName } = named.value;
  const contentHash = sha256(
    JSON.stringify(operations.value.map(({ id, bodyHash }) => [id, bodyHash]).sort()),
  );
  const manifest = { companyId, clientName, contentHash, operations: operations.value };
  const stored = await db.transaction(async (tx) => {
    await tx.forCompany(companyId ?? 'operator').lock('manifests');
    const same = await findSameManifest(tx, manifest);
    if (same) return ok(same);
    const changedId = await findChangedId(tx, manifest);
    if (changedId !== null) {
      const message = `The id ${changedId} already stands for another text. Give the new text a new id.`;
      return err(new ConflictError('OPERATION_CHANGED', message));
    }
    const inserted = await insertManifest(tx, manifest);
    const after = { clientName, operationCount: inserted.operationCount };
    await recordAudit(tx, caller, {
      action: 'CREATE',
      entity: 'OperationManifest',
      entityId: inserted.id,
      companyId,
      after,
    });
    return ok(inserted);
  });
  return stored.andTee(() => runtime.signals.send(MANIFESTS_CHANGED));
}
