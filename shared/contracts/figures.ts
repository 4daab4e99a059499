import { z } from 'zod';

/** Null means that the platform gave no figure. It never stands for 0. */
const figure = z.number().nullable();

export const postFiguresSchema = z.object({
  impressions: figure,
  reach: figure,
  likes: figure,
  comments: figure,
  shares: figure,
  saves: figure,
  clicks: figure,
});
export type PostFigures = z.infer<typeof postFiguresSchema>;

/** The figures of one account on one UTC day. */
export const accountFiguresSchema = postFiguresSchema.extend({
  followers: figure,
  following: figure,
  /** The figures that only this platform has, such as watch time. */
  platformMetrics: z.record(z.string(), figure),
});
export type AccountFigures = z.infer<typeof accountFiguresSchema>;

export const engagementPartSchema = z.enum(['likes', 'comments', 'shares', 'saves']);
export type EngagementPart = z.infer<typeof engagementPartSchema>;

export const NO_POST_FIGURES: PostFigures = {
  impressions: null,
  reach: null,
  likes: null,
  comments: null,
  shares: null,
  saves: null,
  clicks: null,
};

export const NO_ACCOUNT_FIGURES: AccountFigures = {
  ...NO_POST_FIGURES,
  followers: null,
  following: null,
  platformMetrics: {},
};
