import { err, ok, type Result } from 'neverthrow';
import { type ConflictError, NotFoundError, type ValidationError } from '#shared/errors';
import type { Deleted } from '#shared/graphql';
import type { Context } from '#shared/runtime';
import { changeAccess } from '../feature-access-kernel/index.js';
import {
  applyInput,
  findEntityById,
  isNameTaken,
  nameTakenError,
} from '../catalog-editing/index.js';
import { segmentSchema } from './segment-input.js';
import { SegmentEntity } from './segment.entity.js';
import type { CreateSegmentInput, Segment, UpdateSegmentInput } from './segment.types.js';

const entity = 'Segment';

export async function createSegment(
  context: Context,
  input: CreateSegmentInput,
): Promise<Result<Segment, ValidationError | ConflictError>> {
  const fields = applyInput(segmentSchema, input);
  if (fields.isErr()) return err(fields.error);

  return changeAccess(context, async (tx, record) => {
    const { name } = fields.value;
    if (await isNameTaken(tx, SegmentEntity, name, null)) return err(nameTakenError(name));
    const segment = tx.em.create(SegmentEntity, fields.value);
    await record({ action: 'CREATE', entity, entityId: segment.id, after: segment });
    return ok(segment);
  });
}

export function updateSegment(
  context: Context,
  id: string,
  input: UpdateSegmentInput,
): Promise<Result<Segment, ValidationError | NotFoundError | ConflictError>> {
  return changeAccess(context, async (tx, record) => {
    const segment = await findEntityById(tx, SegmentEntity, id);
    if (!segment) return err(new NotFoundError(entity));
    const before = structuredClone(segment);
    const fields = applyInput(segmentSchema, input, before);
    if (fields.isErr()) return err(fields.error);
    const { name } = fields.value;
    if (await isNameTaken(tx, SegmentEntity, name, segment.id)) return err(nameTakenError(name));

    Object.assign(segment, fields.value, { updatedAt: new Date() });
    await record({ action: 'UPDATE', entity, entityId: segment.id, before, after: segment });
    return ok(segment);
  });
}

/** The database also deletes the segment's links to flags. Those flags stay TARGETED. */
export function deleteSegment(
  context: Context,
  id: string,
): Promise<Result<Deleted, NotFoundError>> {
  return changeAccess(context, async (tx, record) => {
    const segment = await findEntityById(tx, SegmentEntity, id);
    if (!segment) return err(new NotFoundError(entity));
    tx.em.remove(segment);
    await record({ action: 'DELETE', entity, entityId: segment.id, before: segment });
    return ok({ id: segment.id });
  });
}
