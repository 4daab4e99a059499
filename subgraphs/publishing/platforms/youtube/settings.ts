import { z } from 'zod';
import { addressSetting, type Environment, readSettings } from '#shared/config';

const SETTINGS = {
  CRIER_YOUTUBE_CLIENT_ID: z.string().optional(),
  CRIER_YOUTUBE_CLIENT_SECRET: z.string().optional(),
  CRIER_YOUTUBE_API_URL: addressSetting.default('https://www.googleapis.com'),
  CRIER_YOUTUBE_ANALYTICS_URL: addressSetting.default('https://youtubeanalytics.googleapis.com'),
  CRIER_YOUTUBE_AUTHORIZE_URL: addressSetting.default(
    'https://accounts.google.com/o/oauth2/v2/auth',
  ),
  CRIER_YOUTUBE_TOKEN_URL: addressSetting.default('https://oauth2.googleapis.com/token'),
};

export type YouTubeSettings = z.output<z.ZodObject<typeof SETTINGS>>;

export function readYouTubeSettings(environment: Environment): YouTubeSettings {
  return readSettings(SETTINGS, environment);
}

export function missingSettings(settings: YouTubeSettings): string[] {
  const needed = ['CRIER_YOUTUBE_CLIENT_ID', 'CRIER_YOUTUBE_CLIENT_SECRET'] as const;
  return needed.filter((name) => settings[name] === undefined);
}
