import { z } from 'zod';
import { addressSetting, type Environment, readSettings } from '#shared/config';
import { isKey } from './object-key.js';

const ANY_S3_SETTING = /^CRIER_S3_/;
const needed = (what: string): z.ZodString => z.string(`expected ${what}, since S3 is in use`);

const SETTINGS = {
  CRIER_S3_BUCKET: needed("the bucket's name"),
  CRIER_S3_ACCESS_KEY_ID: needed("an access key's id"),
  CRIER_S3_SECRET_ACCESS_KEY: needed("an access key's secret"),
  CRIER_S3_ENDPOINT: addressSetting.optional(),
  CRIER_S3_REGION: z.string().default('us-east-1'),
  CRIER_S3_PREFIX: z
    .string()
    .refine(isKey, 'expected a path such as crier/media, with no slash at either end')
    .optional(),
};

export interface S3Settings {
  bucket: string;
  /** The prefix is empty, or it ends in a slash. */
  prefix: string;
  /** The endpoint is undefined for Amazon's own S3. */
  endpoint: string | undefined;
  region: string;
  credentials: { accessKeyId: string; secretAccessKey: string };
}

/**
 * Returns null if no S3 setting is given. An incomplete set stops Crier from starting, because
 * files would otherwise go to the local disk unnoticed.
 */
export function readS3Settings(environment: Environment): S3Settings | null {
  const isInUse = Object.entries(environment).some(
    ([name, value]) => value && ANY_S3_SETTING.test(name),
  );
  if (!isInUse) return null;

  const settings = readSettings(SETTINGS, environment);
  return {
    bucket: settings.CRIER_S3_BUCKET,
    prefix: settings.CRIER_S3_PREFIX === undefined ? '' : `${settings.CRIER_S3_PREFIX}/`,
    endpoint: settings.CRIER_S3_ENDPOINT,
    region: settings.CRIER_S3_REGION,
    credentials: {
      accessKeyId: settings.CRIER_S3_ACCESS_KEY_ID,
      secretAccessKey: settings.CRIER_S3_SECRET_ACCESS_KEY,
    },
  };
}
