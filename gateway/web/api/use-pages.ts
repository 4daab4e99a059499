import type { TypedDocumentNode } from '@apollo/client';
import { useState } from 'react';
import type { PagingFragment } from './generated.js';
import type { Answer, Success } from './outcome.js';
import { type Read, type ReadOptions, useRead } from './use-read.js';

export interface Connection<Node> {
  nodes: Node[];
  pageInfo: PagingFragment;
}

export interface Pages<Node> extends Read<Connection<Node>> {
  number: number;
  previous: (() => void) | undefined;
  next: (() => void) | undefined;
}

/** Reads a connection a page at a time. New variables start again from the first page. */
export function usePages<Node, Variables extends { after?: string | null }>(
  query: TypedDocumentNode<{ result: Connection<Node> | null }, Variables>,
  variables: NoInfer<Variables>,
  options?: ReadOptions<Connection<Node>>,
): Pages<Node> {
  return useNestedPages(query, variables, (connection) => connection, options);
}

/** Works like `usePages`, for a connection inside the result. */
export function useNestedPages<
  Data extends Answer,
  Node,
  Variables extends { after?: string | null },
>(
  query: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
  connectionOf: (result: Success<Data>) => Connection<Node> | null,
  options?: ReadOptions<Success<Data>>,
): Pages<Node> {
  const listKey = JSON.stringify(variables);
  const [trail, setTrail] = useState({ listKey, cursors: [] as string[] });
  const cursors = trail.listKey === listKey ? trail.cursors : [];
  const read = useRead(query, { ...variables, after: cursors.at(-1) }, options);
  const value = (read.value && connectionOf(read.value)) ?? undefined;
  const { hasNextPage, endCursor } = value?.pageInfo ?? {};
  const goTo = (path: string[]) => () => setTrail({ listKey, cursors: path });
  return {
    ...read,
    value,
    number: cursors.length + 1,
    previous: cursors.length > 0 ? goTo(cursors.slice(0, -1)) : undefined,
    next:
      hasNextPage && endCursor && endCursor !== cursors.at(-1)
        ? goTo([...cursors, endCursor])
        : undefined,
  };
}
