import type { ApolloServerPlugin } from '@apollo/server';
import type { GraphQLError, GraphQLFormattedError } from 'graphql';
import type { Caller } from '#shared/contracts';
import type { Logger } from '#shared/logging';
import { reportError, toClientError } from '#shared/runtime';
import type { GatewayContext } from './create-gateway.js';

/** The codes that Apollo gives to whatever it did not expect. */
const UNEXPECTED_CODES = new Set<unknown>([
  undefined,
  'INTERNAL_SERVER_ERROR',
  'DOWNSTREAM_SERVICE_ERROR',
]);
const PRIVATE_EXTENSIONS = new Set(['serviceName', 'stacktrace', 'exception']);

/** Adds the request id to each error of an answer, and removes whatever is internal. */
export function clientErrors(log: Logger): ApolloServerPlugin<GatewayContext> {
  const listener: Awaited<
    ReturnType<NonNullable<ApolloServerPlugin<GatewayContext>['requestDidStart']>>
  > = {
    willSendResponse({ response, errors: originals = [], contextValue: { caller } }) {
      if (response.body.kind === 'single' && response.body.singleResult.errors) {
        const result = response.body.singleResult;
        result.errors = result.errors?.map((error, index) =>
          forClient(error, originals[index], caller, log),
        );
        if (result.errors?.some(({ extensions }) => extensions?.code === 'AUTH_ERROR')) {
          response.http.status = 401;
          response.http.headers.set('www-authenticate', 'Bearer');
        }
      }
      return Promise.resolve();
    },
  };
  return { requestDidStart: () => Promise.resolve(listener) };
}

function forClient(
  error: GraphQLFormattedError,
  original: GraphQLError | undefined,
  caller: Caller,
  log: Logger,
): GraphQLFormattedError {
  const { extensions = {}, path } = error;
  if (UNEXPECTED_CODES.has(extensions.code)) {
    const reported = reportError(log, caller, original?.originalError ?? original ?? error);
    return { ...toClientError(reported, caller.requestId), path };
  }
  const shown = Object.entries(extensions).filter(([key]) => !PRIVATE_EXTENSIONS.has(key));
  return { ...error, extensions: { ...Object.fromEntries(shown), requestId: caller.requestId } };
}
