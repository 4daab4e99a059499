import assert from 'node:assert/strict';
import { createHash, randomUUID } from 'node:crypto';
import type { SimulatedRequest } from './simulator.js';
import { jsonWithFields } from './strictness.js';

const NEEDED_SCOPES = ['read:accounts', 'read:statuses', 'write:statuses', 'write:media'];

/** The OAuth provider inside one Mastodon server. */
export class MastodonProvider {
  readonly apps = new Map();
  readonly #grants = new Map();

  register(request: SimulatedRequest) {
    const app = jsonWithFields(request, ['client_name', 'redirect_uris', 'scopes', 'website']);
    assert(app.client_name && app.redirect_uris?.length, 'an app needs a name and a redirect');
    const keys = { client_id: randomUUID(), client_secret: randomUUID() };
    this.apps.set(keys.client_id, { ...app, ...keys });
    return { body: { id: String(this.apps.size), name: app.client_name, ...keys } };
  }

  authorize(authorizationUrl: string, accountId: string) {
    const { pathname, searchParams } = new URL(authorizationUrl);
    const asked = Object.fromEntries(searchParams);
    const app = this.apps.get(asked.client_id);
    assert.equal(pathname, '/oauth/authorize');
    assert.equal(asked.response_type, 'code');
    assert.equal(asked.code_challenge_method, 'S256');
    assert(app?.redirect_uris.includes(asked.redirect_uri), 'unknown app or redirect');
    for (const scope of NEEDED_SCOPES)
      assert(
        [app.scopes, asked.scope].every((list) => list.split(' ').includes(scope)),
        scope,
      );

    const code = randomUUID();
    this.#grants.set(code, { ...asked, accountId });
    return `${asked.redirect_uri}?${new URLSearchParams({ code, state: asked.state })}`;
  }

  /** The id of the account that consented, if the code and its proofs are right. Works once. */
  redeem(request: SimulatedRequest): string | undefined {
    const fields = 'grant_type code code_verifier client_id client_secret redirect_uri';
    const given = jsonWithFields(request, fields.split(' '));
    assert.equal(given.grant_type, 'authorization_code');
    assert.equal(given.client_secret, this.apps.get(given.client_id)?.client_secret);
    const grant = this.#grants.get(given.code);
    this.#grants.delete(given.code);
    const challenge = createHash('sha256').update(given.code_verifier).digest('base64url');
    const isRight =
      grant?.code_challenge === challenge && grant.redirect_uri === given.redirect_uri;
    return isRight ? grant.accountId : undefined;
  }
}
