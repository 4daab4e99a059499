import { jwtVerify, SignJWT } from 'jose';
import { defineService } from '#shared/runtime';
import type { Keyring } from '#shared/secrets';

interface Claims {
  sessionId: string;
  /** In milliseconds since 1970. */
  expiresAt: number;
}

/** A session's short-lived bearer token. It is signed, not stored, so it survives a restart. */
export class AccessTokens {
  readonly #keys: [Buffer, ...Buffer[]];

  constructor(keyring: Keyring) {
    this.#keys = keyring.signingKeys('access-token');
  }

  issue(sessionId: string, expiresAt: Date): Promise<string> {
    return new SignJWT()
      .setProtectedHeader({ alg: 'HS256' })
      .setSubject(sessionId)
      .setExpirationTime(expiresAt)
      .sign(this.#keys[0]);
  }

  /** Returns null for a token that is forged or has expired. */
  async read(token: string): Promise<Claims | null> {
    const checks = await Promise.allSettled(
      this.#keys.map((key) => jwtVerify(token, key, { algorithms: ['HS256'] })),
    );
    const { sub, exp } = checks.find((check) => check.status === 'fulfilled')?.value.payload ?? {};
    return sub === undefined || exp === undefined
      ? null
      : { sessionId: sub, expiresAt: exp * 1000 };
  }
}

export const accessTokensService = defineService(
  'access tokens',
  ({ keyring }) => new AccessTokens(keyring),
);
