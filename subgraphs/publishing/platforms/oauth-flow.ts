import type { Connection, PlatformData } from './adapter.js';
import type { PlatformResult } from './fault.js';
import type { PlatformHttp } from './platform-http.js';

export interface OAuthClient {
  redirectUri: string;
  /** Set where each server is its own provider. */
  serverUrl: string | null;
  /** What `registerApp` returned for that server. */
  registration: PlatformData | null;
  /** One of the flow's `variants`, if the caller chose one. */
  variant: string | null;
}

/** A platform's part of the authorization-code flow. State and PKCE secrets are Crier's. */
export interface OAuthFlow {
  /** Other sets of scopes or credentials that a caller may ask for, such as "organization". */
  variants?: string[];
  /** Where each server is its own provider. Crier calls it once per server, and keeps the result. */
  registerApp?(
    serverUrl: string,
    redirectUri: string,
    http: PlatformHttp,
  ): PlatformResult<PlatformData>;
  /** A platform without PKCE ignores the S256 challenge, and the verifier below. */
  authorizationUrl(request: OAuthClient & { state: string; codeChallenge: string }): string;
  /** Every account or page that the grant reaches. */
  exchange(
    request: OAuthClient & { code: string; codeVerifier: string },
    http: PlatformHttp,
  ): PlatformResult<Connection[]>;
}
