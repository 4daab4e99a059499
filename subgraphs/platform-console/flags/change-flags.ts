import { err, ok, type Result } from 'neverthrow';
import { ConflictError, NotFoundError, type ValidationError } from '#shared/errors';
import type { Deleted } from '#shared/graphql';
import type { Context } from '#shared/runtime';
import { changeAccess } from '../feature-access-kernel/index.js';
import { applyFlagInput } from './flag-input.js';
import { FlagEntity } from './flag.entity.js';
import { findFlag } from './flag.queries.js';
import type { CreateFeatureFlagInput, FeatureFlag, UpdateFeatureFlagInput } from './flag.types.js';
import { storeFlag } from './store-flag.js';

const entity = 'FeatureFlag';

export async function createFeatureFlag(
  context: Context,
  input: CreateFeatureFlagInput,
): Promise<Result<FeatureFlag, ValidationError | NotFoundError | ConflictError>> {
  const fields = applyFlagInput(null, input);
  if (fields.isErr()) return err(fields.error);
  const { id } = fields.value;

  return changeAccess(context, async (tx, record) => {
    if (await findFlag(tx, id)) {
      return err(new ConflictError('ID_TAKEN', `A flag "${id}" exists. Choose another id.`));
    }
    const flag = await storeFlag(tx, fields.value);
    if (flag.isOk()) await record({ action: 'CREATE', entity, entityId: id, after: flag.value });
    return flag;
  });
}

export function updateFeatureFlag(
  context: Context,
  id: string,
  input: UpdateFeatureFlagInput,
): Promise<Result<FeatureFlag, ValidationError | NotFoundError>> {
  return changeAccess(context, async (tx, record) => {
    const before = await findFlag(tx, id);
    if (!before) return err(new NotFoundError(entity));
    const fields = applyFlagInput(before, input);
    if (fields.isErr()) return err(fields.error);

    const flag = await storeFlag(tx, fields.value);
    if (flag.isErr()) return flag;
    await record({ action: 'UPDATE', entity, entityId: id, before, after: flag.value });
    return flag;
  });
}

export function deleteFeatureFlag(
  context: Context,
  id: string,
): Promise<Result<Deleted, NotFoundError>> {
  return changeAccess(context, async (tx, record) => {
    const before = await findFlag(tx, id);
    if (!before) return err(new NotFoundError(entity));
    await tx.em.nativeDelete(FlagEntity, { id });
    await record({ action: 'DELETE', entity, entityId: id, before });
    return ok({ id });
  });
}
