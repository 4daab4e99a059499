import { allowanceOf } from '#shared/contracts';
import { onCall } from '#shared/runtime';
import type { ConsoleFeature } from '../services.js';
import { AccessResolver } from './access.resolver.js';
import { findAllowance } from './check-access.js';

export const access: ConsoleFeature = {
  resolvers: [AccessResolver],
  answers: [onCall(allowanceOf, (context, { feature }) => findAllowance(context, feature))],
};
