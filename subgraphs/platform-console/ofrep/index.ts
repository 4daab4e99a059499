import type { Feature } from '#shared/runtime';
import { ofrepRoutes } from './routes.js';

/** Serves flags over OpenFeature's remote evaluation protocol. */
export const ofrep: Feature = {
  routes: ofrepRoutes,
};
