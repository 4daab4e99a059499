import type { OperationVariables, TypedDocumentNode } from '@apollo/client';
import { skipToken, useQuery } from '@apollo/client/react';
import { useEffect } from 'react';
import {
  type Answer,
  asAnswerDocument,
  outcomeOf,
  type DisplayError,
  describeThrown,
  type Success,
} from './outcome.js';

/** A value and an error come together when only part of the answer failed. */
export interface Read<Value> {
  value: Value | undefined;
  error: DisplayError | undefined;
  isLoading: boolean;
  reload: () => void;
}

export interface ReadOptions<Value> {
  skip?: boolean;
  pollMs?: number;
  /** Polling goes on only while this returns true for the last answer. */
  pollWhile?: (value: Value) => boolean;
  /** Shows the last answer while the one for new variables loads. */
  keepPrevious?: boolean;
  /** Never shows a cached answer first. Use it for a form's initial values. */
  fresh?: boolean;
}

/** Runs a query. It runs again after every action, so no page updates the cache by hand. */
export function useRead<Data extends Answer, Variables extends OperationVariables>(
  query: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
  { skip, pollMs, pollWhile, keepPrevious, fresh }: ReadOptions<Success<Data>> = {},
): Read<Success<Data>> {
  const { data, previousData, error, loading, refetch, startPolling, stopPolling } = useQuery(
    asAnswerDocument(query),
    skip
      ? skipToken
      : {
          variables,
          errorPolicy: 'all',
          fetchPolicy: fresh ? 'no-cache' : 'cache-and-network',
          skipPollAttempt: () => document.hidden,
        },
  );
  const result = skip ? undefined : (data ?? (keepPrevious ? previousData : undefined))?.result;
  const outcome = result ? outcomeOf<Data>(result) : undefined;
  const value = outcome?.value;

  const isPolling = pollWhile ? value !== undefined && pollWhile(value) : true;
  const interval = isPolling ? pollMs : undefined;
  useEffect(() => {
    if (!interval) return undefined;
    startPolling(interval);
    return stopPolling;
  }, [interval, startPolling, stopPolling]);

  return {
    value,
    error: error ? describeThrown(error) : outcome?.error,
    isLoading: loading,
    reload: () => void refetch(),
  };
}
