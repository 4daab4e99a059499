import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import { UNLIMITED } from '#shared/contracts';
import { NotFoundError, type ValidationError } from '#shared/errors';
import type { Deleted } from '#shared/graphql';
import type { Context } from '#shared/runtime';
import { changeAccess } from '../../access-kernel/index.js';
import { applyInput, findEntityById, limitSchema } from '../../operator-input/index.js';
import { PackageEntity } from '../../packages/index.js';
import { findFeature } from '../features/feature.queries.js';
import { PlanEntitlementEntity } from './grant.entity.js';
import { planEntitlementOf } from './grant.queries.js';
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
    const plan = await findEntityById(tx, PackageEntity, input.packageId);
    if (!plan) return err(new NotFoundError('Package', 'packageId'));
    const feature = await findFeature(tx, input.featureId);
    if (!feature) return err(new NotFoundError('EntitlementFeature', 'featureId'));

    const key = { packageId: plan.id, featureId: feature.id };
    const stored = await tx.em.findOne(PlanEntitlementEntity, key);
    const before = structuredClone(stored);
    const after = stored
      ? Object.assign(stored, grant.value)
      : tx.em.create(PlanEntitlementEntity, { ...key, ...grant.value });
    await record({
      action: before ? 'UPDATE' : 'CREATE',
      entity,
      entityId: after.id,
      before,
      after,
    });
    return ok(planEntitlementOf(plan, feature, after));
  });
}

/** Afterwards, the feature's defaults apply to the package again. */
export function deletePlanEntitlement(
  context: Context,
  packageId: string,
  featureId: string,
): Promise<Result<Deleted, NotFoundError>> {
  return changeAccess(context, async (tx, record) => {
    const plan = await findEntityById(tx, PackageEntity, packageId);
    if (!plan) return err(new NotFoundError('Package', 'packageId'));
    const before = await tx.em.findOne(PlanEntitlementEntity, { packageId: plan.id, featureId });
    if (!before) return err(new NotFoundError(entity, 'featureId'));
    tx.em.remove(before);
    await record({ action: 'DELETE', entity, entityId: before.id, before });
    return ok({ id: before.id });
  });
}
