import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import { ConflictError, NotFoundError, type ValidationError } from '#shared/errors';
import type { Deleted } from '#shared/graphql';
import type { Context } from '#shared/runtime';
import { changeAccess } from '../../feature-access-kernel/index.js';
import {
  applyInput,
  descriptionSchema,
  featureIdSchema,
  limitSchema,
  nameSchema,
} from '../../catalog-editing/index.js';
import { ENTITLEMENT_TYPES, isBuiltIn } from '../entitlement.js';
import { FeatureEntity } from './feature.entity.js';
import { findFeature } from './feature.queries.js';
import type {
  CreateEntitlementFeatureInput,
  EntitlementFeature,
  UpdateEntitlementFeatureInput,
} from './feature.types.js';

const entity = 'EntitlementFeature';

const featureSchema = z.object({
  id: featureIdSchema,
  name: nameSchema,
  description: descriptionSchema,
  category: nameSchema.nullable().default(null),
  type: z.enum(ENTITLEMENT_TYPES),
  defaultEnabled: z.boolean().default(false),
  defaultValue: limitSchema.nullable().default(null),
});

export async function createEntitlementFeature(
  context: Context,
  input: CreateEntitlementFeatureInput,
): Promise<Result<EntitlementFeature, ValidationError | ConflictError>> {
  const fields = applyInput(featureSchema, input);
  if (fields.isErr()) return err(fields.error);
  const after = fields.value;

  return changeAccess(context, async (tx, record) => {
    if (await findFeature(tx, after.id)) {
      return err(
        new ConflictError('ID_TAKEN', `A feature "${after.id}" exists. Choose another id.`),
      );
    }
    tx.em.create(FeatureEntity, after);
    await record({ action: 'CREATE', entity, entityId: after.id, after });
    return ok(after);
  });
}

export function updateEntitlementFeature(
  context: Context,
  id: string,
  input: UpdateEntitlementFeatureInput,
): Promise<Result<EntitlementFeature, ValidationError | NotFoundError>> {
  return changeAccess(context, async (tx, record) => {
    const before = await findFeature(tx, id);
    if (!before) return err(new NotFoundError(entity));
    const fields = applyInput(featureSchema, input, before);
    if (fields.isErr()) return err(fields.error);

    await tx.em.nativeUpdate(FeatureEntity, { id }, fields.value);
    await record({ action: 'UPDATE', entity, entityId: id, before, after: fields.value });
    return ok(fields.value);
  });
}

/** The database also deletes the feature's package entitlements, overrides and usage. */
export function deleteEntitlementFeature(
  context: Context,
  id: string,
): Promise<Result<Deleted, NotFoundError | ConflictError>> {
  return changeAccess(context, async (tx, record) => {
    const before = await findFeature(tx, id);
    if (!before) return err(new NotFoundError(entity));
    if (isBuiltIn(id)) {
      return err(
        new ConflictError('BUILT_IN', 'Crier enforces this feature. Change its defaults instead.'),
      );
    }
    await tx.em.nativeDelete(FeatureEntity, { id });
    await record({ action: 'DELETE', entity, entityId: id, before });
    return ok({ id });
  });
}
