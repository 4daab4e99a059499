import type { PublishingFeature } from '../services.js';
import { PLATFORM_DEFINITIONS } from './registry.js';

export const platforms: PublishingFeature = {
  routes: PLATFORM_DEFINITIONS.flatMap(({ routes = [] }) => routes),
};
