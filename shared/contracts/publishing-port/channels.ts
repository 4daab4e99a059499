import { z } from 'zod';
import { PLATFORMS } from '../platform.js';
import { definePortCall } from '../port.js';

/** Counts the channels of the caller's company, and the posts that it made this UTC month. */
export const publishingUsage = definePortCall('publishing', 'publishingUsage', {
  input: z.object({}),
  output: z.object({ channels: z.int(), postsThisMonth: z.int() }),
});

/** Measures texts by their platforms' default rules, in the order given. */
export const measureTexts = definePortCall('publishing', 'measureTexts', {
  input: z.array(z.object({ platform: z.enum(PLATFORMS), text: z.string() })),
  output: z.array(z.object({ count: z.int(), limit: z.int() })),
});

/**
 * Pauses every company after a restore. An unfinished delivery that is already due may have gone
 * out after the backup was taken, so its outcome is treated as unknown.
 */
export const afterRestore = definePortCall('publishing', 'afterRestore', {
  input: z.object({}),
  output: z.object({ pausedCompanies: z.int(), uncertainDeliveries: z.int() }),
});
