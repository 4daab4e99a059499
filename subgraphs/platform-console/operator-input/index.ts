// The input rules and searches that the operator's features share. It registers nothing.
export {
  applyInput,
  descriptionSchema,
  featureIdSchema,
  limitSchema,
  nameSchema,
  targetsSchema,
} from './input-schemas.js';
export { BY_ID, NEWEST_FIRST, SearchArgs, searchEntities, searchPage } from './search.js';
export { findEntityById, nameTakenError } from './stored-records.js';
