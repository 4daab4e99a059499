import { onJob } from '#shared/runtime';
import type { PublishingFeature } from '../services.js';
import { ChannelEntity } from './channel.entity.js';
import { channelById } from './channel.queries.js';
import { ChannelResolver } from './channel.resolver.js';
import { oauthRoutes } from './oauth/oauth-routes.js';
import {
  renewToken,
  renewTokenJob,
  reviewTokens,
  reviewTokensJob,
} from './renew-tokens.cross-company.js';

const DAY_MS = 86_400_000;

export const channels: PublishingFeature = {
  entities: [ChannelEntity],
  resolvers: [ChannelResolver],
  references: { Channel: channelById },
  routes: oauthRoutes,
  jobs: [
    onJob(reviewTokensJob, reviewTokens, { cron: '20 1 * * *', catchUpMs: DAY_MS }),
    onJob(renewTokenJob, renewToken),
  ],
};
