import { err, ok, type Result } from 'neverthrow';
import { type Database, sql } from '#shared/database';
import { isId, NotFoundError, required } from '#shared/errors';
import { SegmentEntity } from '../segments/segment.entity.js';
import type { CheckedFlag } from './flag-input.js';
import { FlagEntity } from './flag.entity.js';
import { findFlag } from './flag.queries.js';
import type { FeatureFlag } from './flag.types.js';

/** Writes a new or changed flag, with exactly these links. */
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

  await tx.execute(sql`delete from console.flag_segment where flag_id = ${fields.id}`);
  await tx.execute(sql`
    insert into console.flag_segment select ${fields.id}, unnest(${linked}::uuid[])`);
  return ok(required(await findFlag(tx, fields.id), 'the stored flag'));
}
