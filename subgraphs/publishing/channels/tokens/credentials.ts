import { z } from 'zod';
import type { Keyring } from '#shared/secrets';
import type { Credentials } from '../../platforms/index.js';

const storedDate = z.coerce.date().nullable();
export const credentialsSchema = z.object({
  accessToken: z.string(),
  refreshToken: z.string().nullable(),
  expiresAt: storedDate,
  refreshExpiresAt: storedDate.optional(),
  extra: z.record(z.string(), z.unknown()).optional(),
});

export function sealCredentials(keyring: Keyring, credentials: Credentials): string {
  return keyring.seal(JSON.stringify(credentials));
}

export function openCredentials(keyring: Keyring, sealed: string): Credentials {
  return credentialsSchema.parse(JSON.parse(keyring.open(sealed)));
}

/** Platforms often send a refresh token only the first time, so its absence must not erase it. */
export function mergeCredentials(stored: Credentials | null, fresh: Credentials): Credentials {
  const { refreshToken, refreshExpiresAt } = fresh.refreshToken === null && stored ? stored : fresh;
  return { ...fresh, refreshToken, refreshExpiresAt, extra: fresh.extra ?? stored?.extra };
}
