import { err, type Result } from 'neverthrow';
import { z } from 'zod';
import { validate, type ValidationError } from '#shared/errors';
import type { Connection, ConnectRequest } from '../../adapter-interface/adapter.js';
import type { Fault, PlatformResult } from '../../adapter-interface/fault.js';
import { bearerToken, serverAddress } from '../../adapter-toolkit/connect-fields.js';
import type { PlatformHttp } from '../../adapter-toolkit/platform-http.js';
import { idSchema, NO_REUSE, readAnswer, readInstance } from '../api.js';
import { configurationSchema } from '../server.js';

const requestSchema = z.object({ serverUrl: serverAddress, accessToken: bearerToken });
const identitySchema = z.object({ id: idSchema, username: z.string().min(1).max(200) });
const instanceSchema = z.object({
  /** The domain that handles use, which may differ from the server's host name. */
  domain: z.string().min(1).max(253).optional().catch(undefined),
  version: z.string().catch(''),
  configuration: configurationSchema.prefault({}),
});

export async function connect(
  request: ConnectRequest,
  http: PlatformHttp,
): Promise<Result<Connection, Fault | ValidationError>> {
  const given = validate(requestSchema, request);
  if (given.isErr()) return err(given.error);
  return connectWithToken(given.value.serverUrl, given.value.accessToken, http);
}

export async function connectWithToken(
  serverUrl: string,
  accessToken: string,
  http: PlatformHttp,
): PlatformResult<Connection> {
  const url = `${serverUrl}/api/v1/accounts/verify_credentials`;
  const sent = await http.send({ url, bearer: accessToken, headers: NO_REUSE });
  const identity = readAnswer(sent, identitySchema);
  if (identity.isErr()) return err(identity.error);

  const { id, username } = identity.value;
  const { host } = new URL(serverUrl);
  const instance = await readInstance({ serverUrl, bearer: accessToken }, instanceSchema, http);
  return instance.map(({ domain = host, version, configuration }) => ({
    account: {
      // Two servers can give out the same id.
      externalId: `${id}@${host}`,
      handle: `${username}@${domain}`,
      details: {
        serverUrl,
        accountId: id,
        configuration,
        closesConnections: version.includes('snac'),
      },
    },
    credentials: { accessToken, refreshToken: null, expiresAt: null },
  }));
}
