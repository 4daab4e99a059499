import { z } from 'zod';
import type { Platform } from '#shared/contracts';
import { COMPANY, type Database, newId, sql } from '#shared/database';
import { type Keyring, sha256 } from '#shared/secrets';

export const ATTEMPT_MINUTES = 15;

const requestSchema = z.object({
  redirectUri: z.string(),
  serverUrl: z.string().nullable(),
  registration: z.record(z.string(), z.unknown()).nullable(),
  variant: z.string().nullable(),
  codeVerifier: z.string(),
});

/** One visit to a platform's consent page, from `startOAuth` until its channel is connected. */
export interface OAuthAttempt {
  id: string;
  companyId: string;
  userId: string;
  platform: Platform;
  returnUrl: string | null;
  sealedRequest: string;
  /** What the grant reaches, while the user chooses among them. */
  sealedConnections: string | null;
}

const COLUMNS = sql`id, company_id, user_id, platform, return_url, sealed_request, sealed_connections`;

export function openRequest(
  keyring: Keyring,
  attempt: OAuthAttempt,
): z.output<typeof requestSchema> {
  return requestSchema.parse(JSON.parse(keyring.open(attempt.sealedRequest)));
}

export async function beginAttempt(
  db: Database,
  state: string,
  {
    userId,
    platform,
    returnUrl,
    sealedRequest,
  }: Pick<OAuthAttempt, 'userId' | 'platform' | 'returnUrl' | 'sealedRequest'>,
): Promise<Date> {
  const expiresAt = new Date(Date.now() + ATTEMPT_MINUTES * 60_000);
  await db.execute(sql`
    insert into publishing.oauth_attempt (id, company_id, user_id, platform, state_hash, sealed_request, return_url, expires_at)
    values (${newId()}, ${COMPANY}, ${userId}, ${platform}, ${sha256(state)}, ${sealedRequest}, ${returnUrl}, ${expiresAt})`);
  return expiresAt;
}

/** A callback carries no credential: its state alone says whose it is, and works once. */
export function spendState(db: Database, state: string): Promise<OAuthAttempt | null> {
  return db.acrossCompanies.row(sql`
    update publishing.oauth_attempt set state_hash = null
    where state_hash = ${sha256(state)} and expires_at > now() returning ${COLUMNS}`);
}

export async function offerChoice(
  db: Database,
  id: string,
  choice: string,
  sealedConnections: string,
): Promise<void> {
  await db.execute(sql`
    update publishing.oauth_attempt
    set choice_hash = ${sha256(choice)}, sealed_connections = ${sealedConnections},
      expires_at = now() + make_interval(mins => ${ATTEMPT_MINUTES})
    where company_id = ${COMPANY} and id = ${id}`);
}

export function spendChoice(db: Database, choice: string): Promise<OAuthAttempt | null> {
  return db.acrossCompanies.row(sql`
    delete from publishing.oauth_attempt
    where choice_hash = ${sha256(choice)} and expires_at > now() returning ${COLUMNS}`);
}

export async function forgetExpiredAttempts(db: Database): Promise<void> {
  await db.acrossCompanies.execute(
    sql`delete from publishing.oauth_attempt where expires_at < now()`,
  );
}
