import { CombinedGraphQLErrors, ServerError } from '@apollo/client';
import type { RefusalFragment } from './generated.js';

export interface Issue {
  path: string[];
  message: string;
}

/** Any failure, in the one form that the console shows. */
export interface Problem {
  message: string;
  issues: Issue[];
  /** Only for a fault that the operator should look up. */
  requestId?: string;
}

export interface Answer {
  result: object | boolean | null;
}

/** What an operation gives when it is not refused. */
export type Success<Data extends Answer> = Exclude<NonNullable<Data['result']>, RefusalFragment>;

export type Outcome<Value> =
  { value: Value; problem?: never } | { value?: never; problem: Problem };

const FAULT_CODES = new Set<unknown>(['INTERNAL_ERROR', 'SERVICE_UNAVAILABLE']);

export const NO_ANSWER: Problem = {
  message: 'Crier did not answer. Check your connection, and try again.',
  issues: [],
};

export function outcomeOf<Data extends Answer>(
  result: NonNullable<Data['result']>,
): Outcome<Success<Data>> {
  return isRefusal(result)
    ? { problem: problemOfRefusal(result) }
    : { value: result as Success<Data> };
}

function isRefusal(result: object | boolean): result is RefusalFragment {
  return typeof result === 'object' && 'requestId' in result && 'code' in result;
}

function problemOfRefusal(refusal: RefusalFragment): Problem {
  const { message } = refusal;
  if (refusal.__typename === 'ValidationError') return { message, issues: refusal.issues };
  // A conflict such as NAME_TAKEN belongs at its field too.
  const field = 'reason' in refusal ? /^(\w+)_TAKEN$/.exec(refusal.reason)?.[1] : undefined;
  return { message, issues: field ? [{ path: [field.toLowerCase()], message }] : [] };
}

export function problemOfError(error: unknown): Problem {
  const [first] = graphqlErrorsOf(error);
  if (!first) return NO_ANSWER;
  const { code, requestId } = first.extensions ?? {};
  if (code === 'PERSISTED_QUERY_NOT_FOUND' || code === 'PERSISTED_QUERY_NOT_IN_LIST') {
    return { message: 'Crier has been updated. Reload this page.', issues: [] };
  }
  const isFault = FAULT_CODES.has(code) && typeof requestId === 'string';
  return { message: first.message, issues: [], requestId: isFault ? requestId : undefined };
}

/** The gateway's own refusals, such as a rate limit, come with an HTTP error status. */
function graphqlErrorsOf(error: unknown): CombinedGraphQLErrors['errors'] {
  if (CombinedGraphQLErrors.is(error)) return error.errors;
  if (ServerError.is(error) && error.response.headers.get('content-type')?.includes('json')) {
    return (JSON.parse(error.bodyText) as Partial<CombinedGraphQLErrors>).errors ?? [];
  }
  return [];
}
