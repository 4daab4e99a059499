import type { ApolloClient, OperationVariables, TypedDocumentNode } from '@apollo/client';
import { useApolloClient } from '@apollo/client/react';
import { useState } from 'react';
import { type FormWithErrors, placeIssues } from '../ui/field-errors.js';
import { toastDone, toastProblem } from '../ui/toasts.js';
import { loosely } from './loosely.js';
import {
  type Answer,
  NO_ANSWER,
  type Outcome,
  outcomeOf,
  problemOfError,
  type Success,
} from './problem.js';

export interface ActionOptions<Value> {
  /** Announced on success. */
  done?: string;
  onDone?: (value: Value) => void;
  /** Gets a refusal, at its fields. Without it, a refusal is announced. */
  form?: FormWithErrors;
  /** Leaves the page's queries alone: nothing on it changes, or the page is about to go. */
  skipReload?: boolean;
}

export interface Action<Variables, Value> {
  /** Null when it failed, and the user has been told why. */
  run: (variables: Variables) => Promise<Value | null>;
  isRunning: boolean;
}

/** Runs a mutation, shows what came of it, and reloads what the page shows. */
export function useAction<Data extends Answer, Variables extends OperationVariables>(
  mutation: TypedDocumentNode<Data, Variables>,
  { done, onDone, form, skipReload }: ActionOptions<Success<Data>> = {},
): Action<Variables, Success<Data>> {
  const client = useApolloClient();
  const [isRunning, setIsRunning] = useState(false);

  async function run(variables: Variables): Promise<Success<Data> | null> {
    setIsRunning(true);
    const outcome = await mutate(client, mutation, variables);
    // After a refusal too: it often means that the page is out of date.
    if (!skipReload) await Promise.allSettled(client.refetchQueries({ include: 'active' }).results);
    setIsRunning(false);

    if (outcome.problem) {
      if (form) form.setErrors(placeIssues(outcome.problem, form.getValues()));
      else toastProblem(outcome.problem);
      return null;
    }
    if (done) toastDone(done);
    onDone?.(outcome.value);
    return outcome.value;
  }
  return { run, isRunning };
}

async function mutate<Data extends Answer, Variables extends OperationVariables>(
  client: ApolloClient,
  document: TypedDocumentNode<Data, Variables>,
  variables: Variables,
): Promise<Outcome<Success<Data>>> {
  const mutation = loosely(document);
  try {
    const { data } = await client.mutate({ mutation, variables, fetchPolicy: 'no-cache' });
    return data?.result ? outcomeOf<Data>(data.result) : { problem: NO_ANSWER };
  } catch (error) {
    return { problem: problemOfError(error) };
  }
}
