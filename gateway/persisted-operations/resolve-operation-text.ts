import { GraphQLError } from 'graphql';
import { err, ok, type Result } from 'neverthrow';
import type { Caller } from '#shared/contracts';
import type { StoredOperations } from './stored-operations.js';

/** Returns the request's own text, if the caller may send one, or a stored text. It stores nothing. */
export async function resolveOperationText(
  stored: StoredOperations,
  caller: Caller,
  { query, operationId }: { query: string | undefined; operationId: string | undefined },
): Promise<Result<string, GraphQLError>> {
  if (query !== undefined) {
    if (!caller.actor?.persistedOnly || (await stored.isListed(caller, query))) return ok(query);
    const message = 'This key runs only the operations of its manifests. Upload this one first.';
    return err(requestError(403, 'QUERY_NOT_IN_SAFELIST', message));
  }
  if (operationId === undefined) {
    return err(
      requestError(400, 'BAD_REQUEST', 'Send a `query`, or the id of a stored operation.'),
    );
  }
  const text = await stored.textOf(caller, operationId);
  if (text !== null) return ok(text);
  const message = 'No manifest that you may use has an operation with this id. Upload it first.';
  return err(requestError(404, 'PERSISTED_QUERY_NOT_IN_LIST', message));
}

function requestError(status: number, code: string, message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code, http: { status } } });
}
