import { z } from 'zod';
import { addressSetting, type Environment, readSettings } from '#shared/config';

const SETTINGS = {
  CRIER_LINKEDIN_CLIENT_ID: z.string().optional(),
  CRIER_LINKEDIN_CLIENT_SECRET: z.string().optional(),
  CRIER_LINKEDIN_ORGANIZATION_CLIENT_ID: z.string().optional(),
  CRIER_LINKEDIN_ORGANIZATION_CLIENT_SECRET: z.string().optional(),
  CRIER_LINKEDIN_API_VERSION: z
    .string()
    .regex(/^20\d\d(0[1-9]|1[0-2])$/, 'expected a year and month, such as 202610')
    .default('202610'),
  CRIER_LINKEDIN_API_URL: addressSetting.default('https://api.linkedin.com'),
  CRIER_LINKEDIN_OAUTH_URL: addressSetting.default('https://www.linkedin.com/oauth/v2'),
};

export type LinkedInSettings = z.output<z.ZodObject<typeof SETTINGS>>;

export function readLinkedInSettings(environment: Environment): LinkedInSettings {
  return readSettings(SETTINGS, environment);
}
