import { allowanceOf, UNLIMITED } from '#shared/contracts';
import { onCall } from '#shared/runtime';
import type { ConsoleFeature } from '../services.js';

export const entitlements: ConsoleFeature = {
  answers: [onCall(allowanceOf, () => ({ isAllowed: true, limit: UNLIMITED }))],
};
