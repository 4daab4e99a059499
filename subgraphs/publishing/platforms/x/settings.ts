import { z } from 'zod';
import { addressSetting, type Environment, readSettings } from '#shared/config';

const SETTINGS = {
  CRIER_X_CLIENT_ID: z.string().optional(),
  CRIER_X_CLIENT_SECRET: z.string().optional(),
  CRIER_X_API_URL: addressSetting.default('https://api.x.com'),
  CRIER_X_AUTHORIZE_URL: addressSetting.default('https://x.com/i/oauth2/authorize'),
};

export type XSettings = z.output<z.ZodObject<typeof SETTINGS>>;

export function readXSettings(environment: Environment): XSettings {
  return readSettings(SETTINGS, environment);
}
