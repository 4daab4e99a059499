import { LockMode } from '@mikro-orm/core';
import { err, ok, type Result } from 'neverthrow';
import {
  allowanceOf,
  channelConnected,
  ENFORCED_FEATURES,
  type EntitlementError,
  type Platform,
} from '#shared/contracts';
import { toStorableText } from '#shared/errors';
import { emit, type EventCause } from '#shared/jobs';
import type { Context } from '#shared/runtime';
import type { Keyring } from '#shared/secrets';
import { checkAllowance } from '../allowances/index.js';
import type { Connection, Credentials } from '../platforms/index.js';
import { ChannelEntity } from './channel.entity.js';
import { countConnectedChannels } from './channel.queries.js';
import { tellConnectionWatchers } from './connection-watchers.js';
import { mergeCredentials, openCredentials, sealCredentials } from './credentials.js';

const MAX_NAME_LENGTH = 500;

/** Stores a checked connection. The same account keeps its channel, with its queue and history. */
export async function saveConnection(
  context: Context,
  platform: Platform,
  { account, credentials, missingScopes = [] }: Connection,
  cause: EventCause = context.cause,
): Promise<Result<ChannelEntity, EntitlementError>> {
  const { keyring } = context.runtime;
  const feature = ENFORCED_FEATURES.channels;
  const allowance = await context.ask(allowanceOf, { feature });
  const externalId = toStorableText(account.externalId, MAX_NAME_LENGTH);
  const handle = toStorableText(account.handle, MAX_NAME_LENGTH);

  return context.db.transaction(async (tx) => {
    await tx.lock(`account:${platform}:${externalId}`);
    const known = await tx.em.findOne(
      ChannelEntity,
      { platform, externalId },
      { lockMode: LockMode.PESSIMISTIC_WRITE },
    );
    if (!known || known.status === 'DISCONNECTED') {
      const room = await checkAllowance(tx, { feature, ...allowance }, countConnectedChannels);
      if (room.isErr()) return err(room.error);
    }

    const connected = {
      handle,
      details: account.details,
      status: 'ACTIVE' as const,
      statusReason: null,
      missingScopes,
      sealedCredentials: sealCredentials(
        keyring,
        mergeCredentials(storedCredentials(keyring, known), credentials),
      ),
      credentialsVersion: (known?.credentialsVersion ?? 0) + 1,
      tokenExpiresAt: credentials.expiresAt,
      refreshLeaseUntil: null,
    };
    const channel = known
      ? Object.assign(known, connected)
      : tx.em.create(ChannelEntity, {
          companyId: tx.companyId,
          platform,
          externalId,
          ...connected,
        });

    await emit(tx, channelConnected, { channelId: channel.id, platform, handle }, cause);
    if (known) await tellConnectionWatchers(tx, channel.id);
    return ok(channel);
  });
}

/** Reconnecting is the cure for a lost secret, so credentials that no longer open are dropped. */
function storedCredentials(keyring: Keyring, channel: ChannelEntity | null): Credentials | null {
  const sealed = channel?.sealedCredentials;
  return sealed && keyring.canOpen(sealed) ? openCredentials(keyring, sealed) : null;
}
