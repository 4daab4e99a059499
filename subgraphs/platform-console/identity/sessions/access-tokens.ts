import { jwtVerify, SignJWT } from 'jose';
import type { Keyring } from '#shared/secrets';

const LIFETIME = '15m';

/** A session's short-lived bearer token. It is signed, not stored, so it survives a restart. */
export class AccessTokens {
  readonly #keys: [Buffer, ...Buffer[]];

  constructor(keyring: Keyring) {
    this.#keys = keyring.signingKeys('access-token');
  }

  issue(sessionId: string): Promise<string> {
    return new SignJWT()
      .setProtectedHeader({ alg: 'HS256' })
      .setSubject(sessionId)
      .setExpirationTime(LIFETIME)
      .sign(this.#keys[0]);
  }

  /** Null for a token that is forged or has expired. */
  async sessionIdOf(token: string): Promise<string | null> {
    const checks = await Promise.allSettled(
      this.#keys.map((key) => jwtVerify(token, key, { algorithms: ['HS256'] })),
    );
    return checks.find((check) => check.status === 'fulfilled')?.value.payload.sub ?? null;
  }
}
