import { err, type Result } from 'neverthrow';
import { NotFoundError, type ValidationError } from '#shared/errors';
import type { Context } from '#shared/runtime';
import { changeAccess } from '../feature-access-kernel/index.js';
import { findEntityById } from '../catalog-editing/index.js';
import { SegmentEntity } from '../segments/index.js';
import { applyFlagInput } from './flag-input.js';
import { findFlag } from './flag.queries.js';
import type { FeatureFlag } from './flag.types.js';
import { storeFlag } from './store-flag.js';

type LinkResult = Promise<Result<FeatureFlag, ValidationError | NotFoundError>>;

export function attachSegment(context: Context, flagId: string, segmentId: string): LinkResult {
  return changeLink(context, 'ATTACH_SEGMENT', flagId, segmentId);
}

export function detachSegment(context: Context, flagId: string, segmentId: string): LinkResult {
  return changeLink(context, 'DETACH_SEGMENT', flagId, segmentId);
}

function changeLink(
  context: Context,
  action: 'ATTACH_SEGMENT' | 'DETACH_SEGMENT',
  flagId: string,
  segmentId: string,
): LinkResult {
  return changeAccess(context, async (tx, record) => {
    const before = await findFlag(tx, flagId);
    if (!before) return err(new NotFoundError('FeatureFlag', 'flagId'));
    const segment = await findEntityById(tx, SegmentEntity, segmentId);
    if (!segment) return err(new NotFoundError('Segment', 'segmentId'));

    const others = before.segmentIds.filter((id) => id !== segment.id);
    const fields = applyFlagInput(
      before,
      action === 'ATTACH_SEGMENT'
        ? { segmentIds: [...others, segment.id] }
        : { segmentIds: others, audience: before.audience },
    );
    if (fields.isErr()) return err(fields.error);

    const flag = await storeFlag(tx, fields.value);
    if (flag.isErr()) return flag;
    await record({ action, entity: 'FeatureFlag', entityId: flagId, before, after: flag.value });
    return flag;
  });
}
