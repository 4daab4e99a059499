// Finds the text of a persisted operation by its id.
export { resolveOperationText } from './resolve-operation-text.js';
export { StoredOperations } from './stored-operations.js';
