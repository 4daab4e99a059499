import { LockMode } from '@mikro-orm/core';
import { err, ok, type Result } from 'neverthrow';
import { channelDisconnected } from '#shared/contracts';
import { isId, NotFoundError } from '#shared/errors';
import { emit } from '#shared/jobs';
import type { MemberContext } from '#shared/runtime';
import { notifyConnectionWatchers } from './connection-watchers.js';
import { ChannelEntity } from '../channel.entity.js';

export function disconnectChannel(
  context: MemberContext,
  id: string,
): Promise<Result<ChannelEntity, NotFoundError>> {
  return context.db.transaction(async (tx) => {
    const channel =
      isId(id) &&
      (await tx.em.findOne(ChannelEntity, { id }, { lockMode: LockMode.PESSIMISTIC_WRITE }));
    if (!channel) return err(new NotFoundError('Channel'));
    if (channel.status === 'DISCONNECTED') return ok(channel);

    channel.status = 'DISCONNECTED';
    channel.statusReason = channel.sealedCredentials = channel.tokenExpiresAt = null;
    channel.credentialsVersion += 1;

    const { platform, handle } = channel;
    await emit(tx, channelDisconnected, { channelId: channel.id, platform, handle }, context.cause);
    await notifyConnectionWatchers(tx, channel.id);
    return ok(channel);
  });
}
