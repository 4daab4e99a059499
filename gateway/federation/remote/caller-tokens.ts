import { createSecretKey, type KeyObject } from 'node:crypto';
import { jwtVerify, SignJWT } from 'jose';
import { type Caller, callerSchema, type SubgraphName } from '#shared/contracts';
import type { Keyring } from '#shared/secrets';

export const CALLER_HEADER = 'x-crier-caller';
const LIFETIME = '30s';
const CLOCK_TOLERANCE = '30s';

/** Carries a caller between Crier's processes, in a signed, short-lived token for one subgraph. */
export class CallerTokens {
  readonly #signingKey: KeyObject;
  readonly #verifyingKeys: KeyObject[];

  constructor(keyring: Keyring) {
    const [current, ...previous] = keyring.signingKeys('subgraph-caller');
    this.#signingKey = createSecretKey(current);
    this.#verifyingKeys = [this.#signingKey, ...previous.map((key) => createSecretKey(key))];
  }

  sign(caller: Caller, subgraph: SubgraphName): Promise<string> {
    return new SignJWT({ caller })
      .setProtectedHeader({ alg: 'HS256' })
      .setAudience(subgraph)
      .setExpirationTime(LIFETIME)
      .sign(this.#signingKey);
  }

  /** Returns null for a token that is forged, expired or meant for another subgraph. */
  async read(token: string, subgraph: SubgraphName): Promise<Caller | null> {
    const rules = { algorithms: ['HS256'], audience: subgraph, clockTolerance: CLOCK_TOLERANCE };
    const checks = await Promise.allSettled(
      this.#verifyingKeys.map((key) => jwtVerify(token, key, rules)),
    );
    const verified = checks.find((check) => check.status === 'fulfilled');
    return verified ? callerSchema.parse(verified.value.payload.caller) : null;
  }
}
