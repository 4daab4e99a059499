import { ApolloClient, ApolloLink, HttpLink, InMemoryCache } from '@apollo/client';

/** Sends an operation's hash in place of its text. */
const persistedOnly = new ApolloLink((operation, forward) => {
  const sha256Hash = OPERATION_HASHES[operation.operationName ?? ''];
  operation.extensions.persistedQuery = { version: 1, sha256Hash };
  operation.setContext({ http: { includeQuery: false, includeExtensions: true } });
  return forward(operation);
});

export function createClient(send: typeof fetch): ApolloClient {
  return new ApolloClient({
    link: persistedOnly.concat(new HttpLink({ uri: '/graphql', fetch: send })),
    cache: new InMemoryCache({
      possibleTypes: POSSIBLE_TYPES,
      // These have no id, and two queries each read a part of one.
      typePolicies: { Calendar: { merge: true }, Report: { merge: true } },
    }),
    // Or else the reload after an action could be given the answer to a query from before it.
    queryDeduplication: false,
    enhancedClientAwareness: { transport: false },
  });
}

/** For the operations that take no credential. */
export const anonymousClient = createClient((...request) => fetch(...request));
