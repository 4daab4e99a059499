import { err, ok } from 'neverthrow';
import { z } from 'zod';
import type { Context } from '#shared/runtime';
import type { PlatformData, PlatformResult } from '../../platforms/index.js';
import { OAuthAppEntity } from './oauth-app.entity.js';

const registrationSchema = z.record(z.string(), z.unknown());

/** Returns Crier's app on one server, and registers the app there if this is its first use. */
export async function appOnServer(
  { db, runtime: { keyring } }: Context,
  key: Pick<OAuthAppEntity, 'platform' | 'serverUrl' | 'redirectUri'>,
  register: () => PlatformResult<PlatformData>,
): PlatformResult<PlatformData> {
  const stored = await db.em.findOne(OAuthAppEntity, key);
  if (stored && keyring.canOpen(stored.sealedRegistration)) {
    return ok(registrationSchema.parse(JSON.parse(keyring.open(stored.sealedRegistration))));
  }

  const registration = await register();
  if (registration.isErr()) return err(registration.error);
  const sealedRegistration = keyring.seal(JSON.stringify(registration.value));
  await db.em.upsert(OAuthAppEntity, { ...key, sealedRegistration });
  return registration;
}
