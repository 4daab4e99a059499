import type { PublishingFeature } from '../services.js';
import { ChannelEntity } from './channel.entity.js';
import { channelById } from './channel.queries.js';
import { ChannelResolver } from './channel.resolver.js';

export const channels: PublishingFeature = {
  entities: [ChannelEntity],
  resolvers: [ChannelResolver],
  references: { Channel: channelById },
};
