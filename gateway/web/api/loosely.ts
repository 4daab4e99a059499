import type { DocumentNode, TypedDocumentNode } from '@apollo/client';
import type { Answer } from './problem.js';

/** Apollo Client's types cannot follow a generic document, so the hooks here check it instead. */
export function loosely(document: DocumentNode): TypedDocumentNode<Answer> {
  return document;
}
