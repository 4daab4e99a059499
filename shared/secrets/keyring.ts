import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';
import { ConfigError } from '#shared/errors';

const CIPHER = 'aes-256-gcm';
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

function derive(secret: string, purpose: string, bytes = 32): Buffer {
  return Buffer.from(hkdfSync('sha256', secret, 'crier', purpose, bytes));
}

function sealingKeyOf(secret: string): { id: string; key: Buffer } {
  return { id: derive(secret, 'key-id', 6).toString('hex'), key: derive(secret, 'sealing') };
}

/**
 * Derives every key that Crier uses from CRIER_SECRET. Previous secrets can still decrypt and
 * verify. Store encrypted text in a column named `sealed_*`, because key rotation finds it by that
 * name.
 */
export class Keyring {
  readonly #secret: string;
  readonly #previousSecrets: string[];
  readonly #sealing: { id: string; key: Buffer };
  readonly #openingKeys: Map<string, Buffer>;

  constructor(secret: string, previousSecrets: string[] = []) {
    this.#secret = secret;
    this.#previousSecrets = previousSecrets;
    this.#sealing = sealingKeyOf(secret);
    this.#openingKeys = new Map(
      [this.#sealing, ...previousSecrets.map(sealingKeyOf)].map(({ id, key }) => [id, key]),
    );
  }

  /** The id at the start of all text that the current secret has sealed. */
  get keyId(): string {
    return this.#sealing.id;
  }

  /** The ids of the current secret and of all previous ones. */
  get keyIds(): string[] {
    return [...this.#openingKeys.keys()];
  }

  /** Returns the keys for one purpose. Sign with the first, and verify with any of them. */
  signingKeys(purpose: string): [Buffer, ...Buffer[]] {
    const keyOf = (secret: string): Buffer => derive(secret, `signing:${purpose}`);
    return [keyOf(this.#secret), ...this.#previousSecrets.map(keyOf)];
  }

  /** Encrypts to `<key id>.<base64url of nonce, tag and ciphertext>`. */
  seal(plaintext: string): string {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv(CIPHER, this.#sealing.key, nonce);
    const ciphertext = Buffer.concat([cipher.update(plaintext, 'utf8'), cipher.final()]);
    const payload = Buffer.concat([nonce, cipher.getAuthTag(), ciphertext]);
    return `${this.keyId}.${payload.toString('base64url')}`;
  }

  /** Returns false if the text was sealed with a secret that is no longer in the settings. */
  canOpen(sealed: string): boolean {
    return this.#openingKeys.has(sealed.slice(0, sealed.indexOf('.')));
  }

  open(sealed: string): string {
    const [keyId = '', encoded = ''] = sealed.split('.');
    const key = this.#openingKeys.get(keyId);
    if (!key) {
      throw new ConfigError(
        'CRIER_SECRET',
        'Stored data was encrypted with another CRIER_SECRET. Add that one to CRIER_PREVIOUS_SECRETS.',
      );
    }
    const payload = Buffer.from(encoded, 'base64url');
    const nonce = payload.subarray(0, NONCE_BYTES);
    const decipher = createDecipheriv(CIPHER, key, nonce, { authTagLength: TAG_BYTES });
    decipher.setAuthTag(payload.subarray(NONCE_BYTES, NONCE_BYTES + TAG_BYTES));
    const ciphertext = payload.subarray(NONCE_BYTES + TAG_BYTES);
    return Buffer.concat([decipher.update(ciphertext), decipher.final()]).toString('utf8');
  }
}
