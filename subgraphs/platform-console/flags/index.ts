import type { Feature } from '#shared/runtime';
import { FlagEntity } from './flag.entity.js';
import { FlagResolver } from './flag.resolver.js';
import { ofrepRoutes } from './ofrep/routes.js';

export const flags: Feature = {
  entities: [FlagEntity],
  resolvers: [FlagResolver],
  routes: ofrepRoutes,
};
