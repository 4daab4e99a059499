import { err, ok } from 'neverthrow';
import { z } from 'zod';
import type { Platform } from '#shared/contracts';
import { sql } from '#shared/database';
import type { Context } from '#shared/runtime';
import type { PlatformData, PlatformResult } from '../../platforms/index.js';

const registrationSchema = z.record(z.string(), z.unknown());

/** Crier's app on one server, which every company shares. It registers on first use. */
export async function appOnServer(
  { db, runtime: { keyring } }: Context,
  {
    platform,
    serverUrl,
    redirectUri,
  }: { platform: Platform; serverUrl: string; redirectUri: string },
  register: () => PlatformResult<PlatformData>,
): PlatformResult<PlatformData> {
  const stored = await db.row<{ sealedRegistration: string }>(sql`
    select sealed_registration from publishing.oauth_app
    where platform = ${platform} and server_url = ${serverUrl} and redirect_uri = ${redirectUri}`);
  if (stored && keyring.canOpen(stored.sealedRegistration)) {
    return ok(registrationSchema.parse(JSON.parse(keyring.open(stored.sealedRegistration))));
  }

  const registration = await register();
  if (registration.isErr()) return err(registration.error);
  await db.execute(sql`
    insert into publishing.oauth_app (platform, server_url, redirect_uri, sealed_registration)
    values (${platform}, ${serverUrl}, ${redirectUri}, ${keyring.seal(JSON.stringify(registration.value))})
    on conflict (platform, server_url, redirect_uri) do update set sealed_registration = excluded.sealed_registration`);
  return registration;
}
