// Finds the text of a persisted operation by its id.
export { chooseText } from './choose-text.js';
export { StoredOperations } from './stored-operations.js';
