import { allowanceOf } from '#shared/contracts';
import { type Feature, onCall } from '#shared/runtime';
import { accessCacheService } from './access-cache.js';
import { AccessResolver } from './access.resolver.js';
import { findAllowance } from './check-access.js';

export const access: Feature = {
  needs: [accessCacheService],
  resolvers: [AccessResolver],
  answers: [onCall(allowanceOf, (context, { feature }) => findAllowance(context, feature))],
};
