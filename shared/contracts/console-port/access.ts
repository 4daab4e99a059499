import { z } from 'zod';
import { definePortCall } from '../port.js';

/** The entitlement features that Crier itself enforces. */
export const ENFORCED_FEATURES = {
  members: 'members',
  channels: 'channels',
  postsPerMonth: 'posts_per_month',
  advancedAnalytics: 'advanced_analytics',
  aiGeneration: 'ai_generation',
} as const;

/** Whether the caller's company may use a feature, and up to what limit, which may be UNLIMITED. */
export const allowanceOf = definePortCall('platform-console', 'allowanceOf', {
  input: z.object({ feature: z.string() }),
  output: z.object({ isAllowed: z.boolean(), limit: z.int() }),
});
