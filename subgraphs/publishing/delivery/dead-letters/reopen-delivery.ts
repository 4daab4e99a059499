import { err, ok, type Result } from 'neverthrow';
import type { Platform } from '#shared/contracts';
import { columnsOf, COMPANY, type Database, sql } from '#shared/database';
import { ConflictError, isId, NotFoundError } from '#shared/errors';
import { ChannelEntity } from '../../channels/index.js';
import { lockPosts } from '../../posts/index.js';
import type { DeliveryStatus, DoubtSource, StepState } from '../delivery-state.js';
import { DeliveryEntity } from '../delivery.entity.js';
import type { Resolution } from './dead-letter.entity.js';

export interface ReopenedDelivery {
  id: string;
  postId: string;
  channelId: string;
  platform: Platform;
  status: DeliveryStatus;
  steps: StepState[];
  doubtSource: DoubtSource;
}

interface Decision {
  statuses: DeliveryStatus[];
  resolution: Exclude<Resolution, 'DISMISSED'>;
  userId: string;
}

/** Locks an ended delivery for a person's decision, and closes its dead letter. */
export async function reopenDelivery(
  tx: Database,
  id: string,
  { statuses, resolution, userId }: Decision,
): Promise<Result<ReopenedDelivery, NotFoundError | ConflictError>> {
  const unlocked = isId(id) && (await read(tx, id));
  if (!unlocked) return err(new NotFoundError('Delivery'));
  await lockPosts(tx, [unlocked.postId], { mayWait: true });
  const delivery = (await read(tx, id)) ?? unlocked;
  if (!statuses.includes(delivery.status)) {
    const message = `The delivery is ${delivery.status}, and only one that is ${statuses.join(' or ')} can be ${resolution.toLowerCase()}.`;
    return err(new ConflictError('WRONG_STATUS', message));
  }

  await tx.execute(sql`
    update publishing.dead_letter
    set resolution = ${resolution}, resolved_at = now(), resolved_by_id = ${userId}
    where company_id = ${COMPANY} and delivery_id = ${id} and resolution is null`);
  return ok(delivery);
}

function read(tx: Database, id: string): Promise<ReopenedDelivery | null> {
  return tx.row(sql`
    select ${columnsOf(DeliveryEntity, ['id', 'postId', 'channelId', 'status', 'steps', 'doubtSource'])}, ${columnsOf(ChannelEntity, ['platform'])}
    from publishing.delivery
    join publishing.channel on channel.company_id = ${COMPANY} and channel.id = channel_id
    where delivery.company_id = ${COMPANY} and delivery.id = ${id}`);
}
