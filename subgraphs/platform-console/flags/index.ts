import type { ConsoleFeature } from '../services.js';
import { FlagEntity } from './flag.entity.js';
import { FlagResolver } from './flag.resolver.js';
import { ofrepRoutes } from './ofrep/routes.js';

export const flags: ConsoleFeature = {
  entities: [FlagEntity],
  resolvers: [FlagResolver],
  routes: ofrepRoutes,
};
