import { z } from 'zod';
import { addressSetting, type Environment, readSettings } from '#shared/config';

export const GRAPH_VERSION = 'v27.0';

export const versionSetting = z
  .string()
  .regex(/^v\d{1,3}\.\d{1,2}$/, `expected a version, such as ${GRAPH_VERSION}`);

/** Gives the names of those settings that have no value. */
export function unsetAmong<Settings>(
  settings: Settings,
  names: (keyof Settings & string)[],
): string[] {
  return names.filter((name) => settings[name] === undefined);
}

/** One Facebook app serves Pages, and the Instagram accounts that are linked to them. */
const SETTINGS = {
  CRIER_FACEBOOK_CLIENT_ID: z.string().optional(),
  CRIER_FACEBOOK_CLIENT_SECRET: z.string().optional(),
  CRIER_FACEBOOK_LOGIN_CONFIG_ID: z.string().optional(),
  CRIER_FACEBOOK_API_VERSION: versionSetting.default(GRAPH_VERSION),
  CRIER_FACEBOOK_API_URL: addressSetting.default('https://graph.facebook.com'),
  CRIER_FACEBOOK_WEB_URL: addressSetting.default('https://www.facebook.com'),
};

export type FacebookSettings = z.output<z.ZodObject<typeof SETTINGS>>;

export function readFacebookSettings(environment: Environment): FacebookSettings {
  return readSettings(SETTINGS, environment);
}

export function missingFacebookSettings(settings: FacebookSettings): string[] {
  return unsetAmong(settings, ['CRIER_FACEBOOK_CLIENT_ID', 'CRIER_FACEBOOK_CLIENT_SECRET']);
}

export function facebookApiUrl(settings: FacebookSettings): string {
  return `${settings.CRIER_FACEBOOK_API_URL}/${settings.CRIER_FACEBOOK_API_VERSION}`;
}
