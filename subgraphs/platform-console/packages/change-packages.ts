import { err, ok, type Result } from 'neverthrow';
import type { Database } from '#shared/database';
import { ConflictError, NotFoundError, type ValidationError } from '#shared/errors';
import type { Deleted } from '#shared/graphql';
import { type Context, ExtensionPoint } from '#shared/runtime';
import { changeAccess } from '../feature-access-kernel/index.js';
import {
  applyInput,
  findEntityById,
  isNameTaken,
  nameTakenError,
} from '../catalog-editing/index.js';
import { packageSchema } from './package-input.js';
import { PackageEntity } from './package.entity.js';
import type { CreatePackageInput, Package, UpdatePackageInput } from './package.types.js';

const entity = 'PackageConfig';

/**
 * Whether any company is on a package. Companies refer to packages, so they are in a higher layer.
 */
export const isPackageInUse = new ExtensionPoint<
  (tx: Database, packageId: string) => Promise<boolean>
>('is package in use');

export async function createPackage(
  context: Context,
  input: CreatePackageInput,
): Promise<Result<Package, ValidationError | ConflictError>> {
  const fields = applyInput(packageSchema, input);
  if (fields.isErr()) return err(fields.error);

  return changeAccess(context, async (tx, record) => {
    const conflict = await conflictWithOthers(tx, fields.value, null);
    if (conflict) return err(conflict);
    const created = tx.em.create(PackageEntity, fields.value);
    await record({ action: 'CREATE', entity, entityId: created.id, after: created });
    return ok(created);
  });
}

export function updatePackage(
  context: Context,
  id: string,
  input: UpdatePackageInput,
): Promise<Result<Package, ValidationError | NotFoundError | ConflictError>> {
  return changeAccess(context, async (tx, record) => {
    const stored = await findEntityById(tx, PackageEntity, id);
    if (!stored) return err(new NotFoundError('Package'));
    const before = structuredClone(stored);
    const fields = applyInput(packageSchema, input, before);
    if (fields.isErr()) return err(fields.error);
    if (stored.isDefault && !fields.value.isActive) return err(defaultPackageError());
    const conflict = await conflictWithOthers(tx, fields.value, stored.id);
    if (conflict) return err(conflict);

    Object.assign(stored, fields.value, { updatedAt: new Date() });
    await record({ action: 'UPDATE', entity, entityId: stored.id, before, after: stored });
    return ok(stored);
  });
}

export function deletePackage(
  context: Context,
  id: string,
): Promise<Result<Deleted, NotFoundError | ConflictError>> {
  return changeAccess(context, async (tx, record) => {
    const stored = await findEntityById(tx, PackageEntity, id);
    if (!stored) return err(new NotFoundError('Package'));
    if (stored.isDefault) return err(defaultPackageError());
    if (await isPackageInUse.one(tx, stored.id)) {
      return err(new ConflictError('IN_USE', 'Companies are on this package. Move them first.'));
    }
    tx.em.remove(stored);
    await record({ action: 'DELETE', entity, entityId: stored.id, before: stored });
    return ok({ id: stored.id });
  });
}

/** Existing companies stay on the packages that they have. */
export function setDefaultPackage(
  context: Context,
  id: string,
): Promise<Result<Package, NotFoundError | ConflictError>> {
  return changeAccess(context, async (tx, record) => {
    const chosen = await findEntityById(tx, PackageEntity, id);
    if (!chosen) return err(new NotFoundError('Package'));
    if (!chosen.isActive) {
      return err(new ConflictError('INACTIVE', 'This package is inactive. Activate it first.'));
    }
    const previous = await tx.em.findOneOrFail(PackageEntity, { isDefault: true });
    previous.isDefault = false;
    // The unique index allows only one default at any moment, even inside a transaction, so the old
    // one is cleared first.
    await tx.em.flush();
    chosen.isDefault = true;
    await record({
      action: 'SET_DEFAULT',
      entity,
      entityId: chosen.id,
      before: { id: previous.id, name: previous.name },
      after: { id: chosen.id, name: chosen.name },
    });
    return ok(chosen);
  });
}

function defaultPackageError(): ConflictError {
  return new ConflictError(
    'IS_DEFAULT',
    'This is the default package. Choose another default first.',
  );
}

async function conflictWithOthers(
  tx: Database,
  { name, variantId }: Pick<Package, 'name' | 'variantId'>,
  ownId: string | null,
): Promise<ConflictError | null> {
  const other = variantId === null ? null : await tx.em.findOne(PackageEntity, { variantId });
  if (other && other.id !== ownId) {
    return new ConflictError('VARIANT_TAKEN', `The package "${other.name}" has this variantId.`);
  }
  return (await isNameTaken(tx, PackageEntity, name, ownId)) ? nameTakenError(name) : null;
}
