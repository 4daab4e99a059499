import { BlueskySimulator } from './bluesky.js';
import { FacebookSimulator } from './facebook.js';
import { InstagramSimulator } from './instagram.js';
import { LinkedInSimulator } from './linkedin.js';
import { MastodonSimulator } from './mastodon.js';
import type { PlatformSimulator } from './simulator.js';
import { ThreadsSimulator } from './threads.js';
import { TikTokSimulator } from './tiktok.js';
import { XSimulator } from './x.js';
import { YouTubeSimulator } from './youtube.js';

interface SimulatedPlatform {
  Simulator: new () => PlatformSimulator;
  /** The least that a post needs beside its text. */
  minimalPost: { media?: 'image' | 'video'; options?: object };
}

/** Every platform but the sandbox, which Crier plays itself. */
export const SIMULATED_PLATFORMS: Record<string, SimulatedPlatform> = {
  MASTODON: { Simulator: MastodonSimulator, minimalPost: {} },
  BLUESKY: { Simulator: BlueskySimulator, minimalPost: {} },
  X: { Simulator: XSimulator, minimalPost: {} },
  LINKEDIN: { Simulator: LinkedInSimulator, minimalPost: {} },
  INSTAGRAM: { Simulator: InstagramSimulator, minimalPost: { media: 'image' } },
  FACEBOOK: { Simulator: FacebookSimulator, minimalPost: {} },
  THREADS: { Simulator: ThreadsSimulator, minimalPost: {} },
  YOUTUBE: {
    Simulator: YouTubeSimulator,
    minimalPost: { media: 'video', options: { youtube: { title: 'A video' } } },
  },
  TIKTOK: {
    Simulator: TikTokSimulator,
    minimalPost: { media: 'video', options: { tiktok: { privacy: 'PUBLIC_TO_EVERYONE' } } },
  },
};

/**
 * Starts a simulator for each platform. Give `settings` to `startCrier`. On any of `simulators`,
 * `createAccount()` has the input for `connectChannel`, and `postsOf(account)` what is live.
 */
export async function startSimulators(platforms = Object.keys(SIMULATED_PLATFORMS)) {
  const started = await Promise.all(
    platforms.map((platform) => new SIMULATED_PLATFORMS[platform].Simulator().start()),
  );
  return {
    simulators: Object.fromEntries(started.map((simulator) => [simulator.platform, simulator])),
    settings: Object.assign({}, ...started.map(({ settings }) => settings)),
    stop: () => Promise.all(started.map((simulator) => simulator.stop())),
  };
}
