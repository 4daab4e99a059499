export const PLATFORMS = [
  'SANDBOX',
  'MASTODON',
  'BLUESKY',
  'X',
  'LINKEDIN',
  'INSTAGRAM',
  'FACEBOOK',
  'THREADS',
  'TIKTOK',
  'YOUTUBE',
] as const;

/** A social network. */
export type Platform = (typeof PLATFORMS)[number];
