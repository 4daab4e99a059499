import { z } from 'zod';
import { databaseNow } from '#shared/database';
import { defineJob, enqueueAll, jobRequest } from '#shared/jobs';
import type { Context } from '#shared/runtime';
import { ChannelEntity } from '../channel.entity.js';
import { OAuthAttemptEntity } from '../oauth/oauth-attempt.entity.js';
import { renewTokenJob } from './renew-token.js';

export const reviewTokensJob = defineJob('review-tokens', z.object({}));

/** Deletes the expired OAuth attempts, and adds a renewal job for each token that has an end. */
export async function reviewTokens({ db }: Context): Promise<void> {
  const { em } = db.acrossCompanies;
  await em.nativeDelete(OAuthAttemptEntity, { expiresAt: { $lt: databaseNow() } });
  const channels = await em.find(
    ChannelEntity,
    { status: 'ACTIVE', tokenExpiresAt: { $ne: null } },
    { fields: ['companyId'] },
  );
  await enqueueAll(
    db,
    channels.map(({ id, companyId }) =>
      jobRequest(renewTokenJob, { channelId: id }, { key: id, companyId }),
    ),
  );
}
