import { z } from 'zod';
import { channelExpiring } from '#shared/contracts';
import { COMPANY, sql } from '#shared/database';
import { defineJob, emit, enqueueAll, jobRequest, OUTBOUND_LANE } from '#shared/jobs';
import type { Context } from '#shared/runtime';
import { adaptersService, definitionOf } from '../platforms/index.js';
import { ChannelClient } from './channel-client.js';
import { type CallableChannel, readCallableChannel } from './channel.queries.js';
import { openCredentials } from './credentials.js';
import { expireChannel } from './expire-channel.js';
import { forgetExpiredAttempts } from './oauth/oauth-attempts.cross-company.js';
import { planFor, type TokenPlan } from './token-life.js';

export const reviewTokensJob = defineJob('review-tokens', z.object({}));
export const renewTokenJob = defineJob('renew-token', z.object({ channelId: z.string() }), {
  lane: OUTBOUND_LANE,
});

export async function reviewTokens({ db }: Context): Promise<void> {
  await forgetExpiredAttempts(db);
  const channels = await db.acrossCompanies.rows<{ id: string; companyId: string }>(sql`
    select id, company_id from publishing.channel where status = 'ACTIVE' and token_expires_at is not null`);
  await enqueueAll(
    db,
    channels.map(({ id, companyId }) =>
      jobRequest(renewTokenJob, { channelId: id }, { key: id, companyId }),
    ),
  );
}

/** Renews a long-lived token ahead of its end, and warns the owners a week before one that stays unrenewed. */
export async function renewToken(
  context: Context,
  { channelId }: { channelId: string },
): Promise<void> {
  let token = await readToken(context, channelId);
  if (token?.plan.shouldRenew) {
    const renewed = await new ChannelClient(context, token.channel).refresh();
    if (renewed.isErr())
      context.log.warn(
        { channelId, fault: renewed.error },
        'Could not renew a token. Trying again tomorrow.',
      );
    token = await readToken(context, channelId);
  }

  const endsAt = token?.plan.endsSoonAt;
  if (!token || !endsAt) return;
  if (endsAt <= new Date())
    await expireChannel(
      context.db,
      token.channel,
      'Its access has ended, and could not be renewed.',
    );
  else await warnOnce(context, token.channel, endsAt);
}

async function readToken(
  context: Context,
  channelId: string,
): Promise<{ channel: CallableChannel; plan: TokenPlan } | null> {
  const { db, runtime } = context;
  const channel = await readCallableChannel(db, channelId);
  if (channel?.status !== 'ACTIVE' || channel.sealedCredentials === null) return null;
  const abilities = {
    canRefresh: 'refresh' in context.use(adaptersService)(channel.platform),
    renewAheadMs: definitionOf(channel.platform).renewAheadMs,
  };
  return {
    channel,
    plan: planFor(
      openCredentials(runtime.keyring, channel.sealedCredentials),
      abilities,
      new Date(),
    ),
  };
}

function warnOnce(
  { db }: Context,
  { id, platform, handle }: CallableChannel,
  endsAt: Date,
): Promise<void> {
  return db.atomically(async (tx) => {
    // A refresh restates the same end a few seconds off, which is no new reason to warn.
    const isNews = await tx.execute(sql`
      update publishing.channel set warned_of_end_at = ${endsAt}
      where company_id = ${COMPANY} and id = ${id}
        and (warned_of_end_at is null or warned_of_end_at < ${endsAt}::timestamptz - interval '1 hour')`);
    if (isNews)
      await emit(tx, channelExpiring, {
        channelId: id,
        platform,
        handle,
        expiresAt: endsAt.toISOString(),
      });
  });
}
