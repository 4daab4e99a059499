import { z } from 'zod';
import { accountFiguresSchema, engagementPartSchema, postFiguresSchema } from '../figures.js';
import { PLATFORMS } from '../platform.js';
import { definePortCall } from '../port.js';

export const CONTENT_TYPES = ['TEXT', 'LINK', 'IMAGE', 'VIDEO'] as const;
export type ContentType = (typeof CONTENT_TYPES)[number];

/**
 * What a platform can say of an account's past days: nothing but today's counts, each day's
 * activity beside today's followers, or everything.
 */
const accountHistorySchema = z.enum(['none', 'activity', 'full']);
export type AccountHistory = z.infer<typeof accountHistorySchema>;

const channelSchema = z.object({
  id: z.string(),
  platform: z.enum(PLATFORMS),
  handle: z.string(),
  isActive: z.boolean(),
  connectedAt: z.iso.datetime(),
  engagementParts: z.array(engagementPartSchema),
  accountHistory: accountHistorySchema,
  isSimulated: z.boolean(),
});
export type MeasurableChannel = z.infer<typeof channelSchema>;

/** A delivery that is live on its platform under a known id. */
const deliverySchema = z.object({
  id: z.string(),
  postId: z.string(),
  channel: channelSchema,
  externalId: z.string(),
  url: z.string().nullable(),
  publishedAt: z.iso.datetime(),
  text: z.string(),
  contentType: z.enum(CONTENT_TYPES),
});
export type PublishedDelivery = z.infer<typeof deliverySchema>;

const setbackSchema = z.object({
  /**
   * `deferred`: a rate limit, an open breaker, or a post that goes first. `unavailable`: it may pass.
   * `refused`: asking again cannot help. `disconnected`: a person must connect the channel again.
   */
  kind: z.enum(['deferred', 'unavailable', 'refused', 'disconnected']),
  code: z.string(),
  message: z.string(),
  retryAt: z.iso.datetime().nullable(),
});
/** Why a platform gave no figures. */
export type Setback = z.infer<typeof setbackSchema>;

export type Measurement<Figures> = { figures: Figures; warnings: string[] } | { setback: Setback };

function measurementOf<Figures>(figures: z.ZodType<Figures>): z.ZodType<Measurement<Figures>> {
  return z.union([
    z.object({ figures, warnings: z.array(z.string()) }),
    z.object({ setback: setbackSchema }),
  ]);
}

/** The asker's channels, disconnected ones too: those with these ids, or without `ids` all. */
export const measurableChannels = definePortCall('publishing', 'measurableChannels', {
  input: z.object({ ids: z.array(z.guid()).nullable() }),
  output: z.array(channelSchema),
});

/** A page of every company's active channels, by id. An empty page is the last. */
export const activeChannelsOfAllCompanies = definePortCall(
  'publishing',
  'activeChannelsOfAllCompanies',
  {
    input: z.object({ after: z.guid().nullable() }),
    output: z.array(z.object({ id: z.string(), companyId: z.string() })),
  },
);

/** Null if the asker has no such post. */
export const publishedDeliveriesOfPost = definePortCall('publishing', 'publishedDeliveriesOfPost', {
  input: z.object({ postId: z.guid() }),
  output: z.array(deliverySchema).nullable(),
});

/** A page, by id, of what a channel published on these UTC days. `remaining` includes the page. */
export const publishedDeliveriesOfChannel = definePortCall(
  'publishing',
  'publishedDeliveriesOfChannel',
  {
    input: z.object({
      channelId: z.guid(),
      from: z.iso.date(),
      to: z.iso.date(),
      after: z.guid().nullable(),
      limit: z.int().min(1).max(100),
    }),
    output: z.object({ deliveries: z.array(deliverySchema), remaining: z.int() }),
  },
);

/** With `givesWay`, the platform is not called while the channel has a post about to go out. */
export const measureDelivery = definePortCall('publishing', 'measureDelivery', {
  input: z.object({ deliveryId: z.guid(), givesWay: z.boolean() }),
  output: measurementOf(postFiguresSchema),
});

export const measureAccount = definePortCall('publishing', 'measureAccount', {
  input: z.object({ channelId: z.guid(), day: z.iso.date(), givesWay: z.boolean() }),
  output: measurementOf(accountFiguresSchema),
});
