import type { PublishingFeature } from '../services.js';
import { PlatformInfoResolver } from './platform-info.resolver.js';
import { PLATFORM_DEFINITIONS } from './registry.js';

export const platforms: PublishingFeature = {
  resolvers: [PlatformInfoResolver],
  routes: PLATFORM_DEFINITIONS.flatMap(({ routes = [] }) => routes),
};
