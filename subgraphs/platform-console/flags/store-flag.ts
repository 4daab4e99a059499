import { err, ok, type Result } from 'neverthrow';
import type { Database } from '#shared/database';
import { isId, NotFoundError, required } from '#shared/errors';
import { SegmentEntity } from '../segments/index.js';
import type { CheckedFlag } from './flag-input.js';
import { FlagEntity, FlagSegmentEntity } from './flag.entity.js';
import { findFlag } from './flag.queries.js';
import type { FeatureFlag } from './flag.types.js';

/** Writes a new or changed flag, and replaces its links to segments. */
export async function storeFlag(
  tx: Database,
  { defaultValue, segmentIds, ...fields }: CheckedFlag,
): Promise<Result<FeatureFlag, NotFoundError>> {
  const linked = [...new Set(segmentIds)];
  const found = await tx.em.count(SegmentEntity, { id: linked.filter(isId) });
  if (found < linked.length) return err(new NotFoundError('Segment', 'segmentIds'));

  const defaultValueJson = defaultValue === null ? null : JSON.stringify(defaultValue);
  const columns = { ...fields, defaultValueJson, updatedAt: new Date() };
  const stored = await tx.em.findOne(FlagEntity, { id: fields.id });
  if (stored) Object.assign(stored, columns);
  else tx.em.create(FlagEntity, columns);
  // The links refer to the flag, so the flag must be written first.
  await tx.em.flush();

  await tx.em.nativeDelete(FlagSegmentEntity, { flagId: fields.id });
  if (linked.length > 0) {
    await tx.em.insertMany(
      FlagSegmentEntity,
      linked.map((segmentId) => ({ flagId: fields.id, segmentId })),
    );
  }
  return ok(required(await findFlag(tx, fields.id), 'the stored flag'));
}
