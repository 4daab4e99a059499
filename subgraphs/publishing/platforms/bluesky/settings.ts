import { z } from 'zod';
import { addressSetting, type Environment, readSettings } from '#shared/config';

const SETTINGS = {
  CRIER_BLUESKY_SERVER_URL: addressSetting.default('https://bsky.social'),
  CRIER_BLUESKY_APP_URL: addressSetting.default('https://bsky.app'),
  CRIER_BLUESKY_VIDEO_URL: addressSetting.default('https://video.bsky.app'),
  CRIER_BLUESKY_VIDEO_UPLOAD: z.enum(['auto', 'service', 'pds']).default('auto'),
};

export type BlueskySettings = z.output<z.ZodObject<typeof SETTINGS>>;

export function readBlueskySettings(environment: Environment): BlueskySettings {
  return readSettings(SETTINGS, environment);
}
