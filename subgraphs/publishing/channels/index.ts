import { type Feature, onJob } from '#shared/runtime';
import { adaptersService } from '../platforms/index.js';
import { breakersService } from './calling/breakers.js';
import { ChannelEntity } from './channel.entity.js';
import { channelById } from './channel.queries.js';
import { ChannelResolver } from './channel.resolver.js';
import { OAuthAppEntity } from './oauth/oauth-app.entity.js';
import { OAuthAttemptEntity } from './oauth/oauth-attempt.entity.js';
import { oauthRoutes } from './oauth/oauth-routes.js';
import { returnAddressesService } from './oauth/return-address.js';
import { renewToken, renewTokenJob } from './tokens/renew-token.js';
import { reviewTokens, reviewTokensJob } from './tokens/review-tokens.cross-company.js';

export { Breakers, breakersService } from './calling/breakers.js';
export { ChannelClient, type PlatformWork } from './calling/channel-client.js';
export { ChannelEntity, type ChannelStatus } from './channel.entity.js';
export {
  CALLABLE_CHANNEL,
  type CallableChannel,
  CHANNEL_COLUMNS,
  channelById,
  type ChannelRow,
  channelsByIds,
  countConnectedChannels,
  readCallableChannel,
} from './channel.queries.js';
export { Channel } from './channel.types.js';
export { connectionWatchers } from './connecting/connection-watchers.js';
export { channelIdsSchema, findChannels, someChannelIdsSchema } from './find-channels.js';

const DAY_MS = 86_400_000;

export const channels: Feature = {
  needs: [adaptersService, breakersService, returnAddressesService],
  entities: [ChannelEntity, OAuthAttemptEntity, OAuthAppEntity],
  resolvers: [ChannelResolver],
  references: { Channel: channelById },
  routes: oauthRoutes,
  jobs: [
    onJob(reviewTokensJob, reviewTokens, { cron: '20 1 * * *', catchUpMs: DAY_MS }),
    onJob(renewTokenJob, renewToken),
  ],
};
