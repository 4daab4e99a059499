import assert from 'node:assert/strict';
import { z } from 'zod';
import { graphError, parametersOf, showFields, showPage } from './graph-answers.js';
import {
  DAY_MS,
  type GraphHolder,
  type GraphSimulator,
  type GraphToken,
} from './graph-simulator.js';
import type { SimulatedRequest } from './simulator.js';

const HOUR_MS = 3_600_000;
const LONG_MS = 60 * DAY_MS;
const TOKEN_REFUSED = graphError(190, 463, 'Session has expired');
const WRONG_SECRET = graphError(1, undefined, 'Error validating client secret.');
const text = z.string().min(1);

/** The token endpoints of Instagram Login and Threads. */
export class SelfRenewingLogin {
  /** On: a code's answer comes inside `data[0]`. */
  wrapsAnswer = false;

  constructor(
    private readonly simulator: GraphSimulator,
    private readonly app: { prefix: 'ig' | 'th'; secret: string; scopes: string[] },
  ) {}

  /** Two days old, so that it may be renewed. */
  heldToken(holder: GraphHolder) {
    const issuedAt = Date.now() - 2 * DAY_MS;
    const grant = { holder, scopes: this.app.scopes };
    const accessToken = this.simulator.issue(grant, 'long', LONG_MS, issuedAt);
    return { accessToken, expiresAt: new Date(issuedAt + LONG_MS) };
  }

  /** Undefined for a request to any other endpoint. */
  handle(request: SimulatedRequest) {
    const route = `${request.method} ${request.url.pathname}`;
    if (route === 'POST /oauth/access_token') return this.#redeem(request);
    if (route === 'GET /access_token') return this.#exchange(request);
    if (route === 'GET /refresh_access_token') return this.#refresh(request);
  }

  #redeem(request: SimulatedRequest) {
    const form = parametersOf(request, {
      client_id: text,
      client_secret: text,
      grant_type: z.literal('authorization_code'),
      redirect_uri: text,
      code: text,
    });
    const consent = form.client_secret === this.app.secret && this.simulator.redeem(form);
    if (!consent) {
      const error_message = 'Matching code was not found or was already used';
      return { status: 400, body: { error_type: 'OAuthException', code: 400, error_message } };
    }
    const token = this.simulator.issue(consent, 'short', HOUR_MS);
    const permissions = this.app.prefix === 'ig' ? `,"permissions":"${consent.scopes}"` : '';
    // Written by hand, as the id is a bare number above 2^53.
    const flat = `{"access_token":"${token}","user_id":${consent.holder.id}${permissions}}`;
    return { body: this.wrapsAnswer ? `{"data":[${flat}]}` : flat };
  }

  #exchange(request: SimulatedRequest) {
    const { access_token, client_secret } = parametersOf(request, {
      grant_type: z.literal(`${this.app.prefix}_exchange_token`),
      client_secret: text,
      access_token: text,
    });
    const token = this.simulator.liveToken(access_token);
    if (client_secret !== this.app.secret) return WRONG_SECRET;
    if (!token) return TOKEN_REFUSED;
    return token.kind === 'short' ? this.#long(token) : graphError(452, undefined, 'Key invalid');
  }

  #refresh(request: SimulatedRequest) {
    const { access_token } = parametersOf(request, {
      grant_type: z.literal(`${this.app.prefix}_refresh_token`),
      access_token: text,
    });
    const token = this.simulator.liveToken(access_token);
    if (!token) return TOKEN_REFUSED;
    if (token.kind !== 'long' || token.issuedAt > Date.now() - DAY_MS) {
      return graphError(100, undefined, 'The token is short-lived, or less than a day old.');
    }
    token.holder.refreshCount += 1;
    return this.#long(token);
  }

  #long(token: GraphToken) {
    const access_token = this.simulator.issue(token, 'long', LONG_MS);
    return { body: { access_token, token_type: 'bearer', expires_in: LONG_MS / 1000 } };
  }
}

export const FACEBOOK_DIALOG = '/v27.0/dialog/oauth';
export const FACEBOOK_CLIENT_ID = 'facebook-client';
const FACEBOOK_SECRET = 'facebook-secret';

/** Facebook Login: user tokens, and the Pages that they lead to. */
export class FacebookLogin {
  constructor(
    private readonly simulator: GraphSimulator,
    private readonly scopes: string[],
    private readonly describePage: (holder: GraphHolder) => object,
  ) {}

  get settings() {
    return {
      CRIER_FACEBOOK_CLIENT_ID: FACEBOOK_CLIENT_ID,
      CRIER_FACEBOOK_CLIENT_SECRET: FACEBOOK_SECRET,
      CRIER_FACEBOOK_API_URL: this.simulator.url,
      CRIER_FACEBOOK_WEB_URL: this.simulator.url,
    };
  }

  /** A short-lived token of the user who manages this account. */
  userToken(holder: GraphHolder, scopes = this.scopes) {
    return this.simulator.issue({ holder, scopes }, 'user', HOUR_MS);
  }

  /** Undefined for a request to any other endpoint. */
  handle(request: SimulatedRequest) {
    if (request.url.pathname !== '/v27.0/oauth/access_token') return undefined;
    const isExchange = request.url.searchParams.has('grant_type');
    const query = parametersOf(request, {
      client_id: z.literal(FACEBOOK_CLIENT_ID),
      client_secret: text,
      ...(isExchange
        ? { grant_type: z.literal('fb_exchange_token'), fb_exchange_token: text }
        : { redirect_uri: text, code: text }),
    });
    if (query.client_secret !== FACEBOOK_SECRET) return WRONG_SECRET;
    const grant = isExchange
      ? this.simulator.liveToken(query.fb_exchange_token)
      : this.simulator.redeem(query);
    if (!grant) return isExchange ? TOKEN_REFUSED : graphError(100, 36009, 'This code was used.');
    const access_token = this.simulator.issue(grant, 'user', isExchange ? LONG_MS : HOUR_MS);
    return { body: { access_token, token_type: 'bearer' } };
  }

  answerUser(request: SimulatedRequest, token: GraphToken, id: string, edge: string) {
    assert(id === 'me' && request.method === 'GET', "a Page is called with the Page's token");
    if (edge === 'accounts') return showPage(request, this.#pagesOf(token));
    if (edge === 'permissions') {
      const statusOf = (scope) => (token.scopes.includes(scope) ? 'granted' : 'declined');
      const data = this.scopes.map((permission) => ({ permission, status: statusOf(permission) }));
      return { body: { data } };
    }
    assert(edge === '', 'no such endpoint');
    return request.url.searchParams.get('fields')?.includes('category')
      ? graphError(100, undefined, 'Tried accessing nonexisting field (category)')
      : showFields(request, { id: '1', name: 'A user' });
  }

  /** Only a long-lived user token brings Page tokens that last. */
  #pagesOf({ holder: first, scopes, issuedAt, endsAt }: GraphToken) {
    const lifetimeMs = endsAt - issuedAt === LONG_MS ? Infinity : HOUR_MS;
    return [first, ...first.siblings].map((holder) => ({
      ...this.describePage(holder),
      tasks: holder.tasks,
      access_token: this.simulator.issue({ holder, scopes }, 'page', lifetimeMs),
    }));
  }
}
