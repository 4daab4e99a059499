import type { Platform } from '../api/generated.js';
import { bluesky } from './bluesky.js';
import { facebook } from './facebook.js';
import { instagram } from './instagram.js';
import { linkedin } from './linkedin.js';
import { mastodon } from './mastodon.js';
import type { PlatformProfile } from './profile.js';
import { sandbox } from './sandbox.js';
import { threads } from './threads.js';
import { tiktok } from './tiktok.js';
import { x } from './x.js';
import { youtube } from './youtube.js';

export const PLATFORMS: Record<Platform, PlatformProfile> = {
  BLUESKY: bluesky,
  FACEBOOK: facebook,
  INSTAGRAM: instagram,
  LINKEDIN: linkedin,
  MASTODON: mastodon,
  SANDBOX: sandbox,
  THREADS: threads,
  TIKTOK: tiktok,
  X: x,
  YOUTUBE: youtube,
};
