import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import { UNLIMITED } from '#shared/contracts';
import { NotFoundError, type ValidationError } from '#shared/errors';
import type { Deleted } from '#shared/graphql';
import type { Context } from '#shared/runtime';
import { changeAccess } from '../../feature-access-kernel/index.js';
import { applyInput, findEntityById, limitSchema } from '../../catalog-editing/index.js';
import { PackageEntity } from '../../packages/index.js';
import { findFeature } from '../features/feature.queries.js';
import { PackageEntitlementEntity } from './grant.entity.js';
import { packageEntitlementOf } from './grant.queries.js';
import type { PlanEntitlement, SetPlanEntitlementInput } from './grant.types.js';

const entity = 'PlanEntitlement';

export const grantSchema = z.object({
  enabled: z.boolean(),
  value: limitSchema.default(UNLIMITED),
});

export async function setPlanEntitlement(
  context: Context,
  input: SetPlanEntitlementInput,
): Promise<Result<PlanEntitlement, ValidationError | NotFoundError>> {
  const grant = applyInput(grantSchema, input);
  if (grant.isErr()) return err(grant.error);

  return changeAccess(context, async (tx, record) => {
    const storedPackage = await findEntityById(tx, PackageEntity, input.packageId);
    if (!storedPackage) return err(new NotFoundError('Package', 'packageId'));
    const feature = await findFeature(tx, input.featureId);
    if (!feature) return err(new NotFoundError('EntitlementFeature', 'featureId'));

    const key = { packageId: storedPackage.id, featureId: feature.id };
    const stored = await tx.em.findOne(PackageEntitlementEntity, key);
    const before = structuredClone(stored);
    const after = stored
      ? Object.assign(stored, grant.value)
      : tx.em.create(PackageEntitlementEntity, { ...key, ...grant.value });
    await record({
      action: before ? 'UPDATE' : 'CREATE',
      entity,
      entityId: after.id,
      before,
      after,
    });
    return ok(packageEntitlementOf(storedPackage, feature, after));
  });
}

/** Afterwards, the feature's defaults apply to the package again. */
export function deletePlanEntitlement(
  context: Context,
  packageId: string,
  featureId: string,
): Promise<Result<Deleted, NotFoundError>> {
  return changeAccess(context, async (tx, record) => {
    const storedPackage = await findEntityById(tx, PackageEntity, packageId);
    if (!storedPackage) return err(new NotFoundError('Package', 'packageId'));
    const before = await tx.em.findOne(PackageEntitlementEntity, {
      packageId: storedPackage.id,
      featureId,
    });
    if (!before) return err(new NotFoundError(entity, 'featureId'));
    tx.em.remove(before);
    await record({ action: 'DELETE', entity, entityId: before.id, before });
    return ok({ id: before.id });
  });
}
