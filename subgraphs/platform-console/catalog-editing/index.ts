// The catalog is the operator's flags, segments, packages and entitlements. This folder has the
// input rules, searches and look-ups that their features share. It registers nothing.
export {
  applyInput,
  descriptionSchema,
  featureIdSchema,
  limitSchema,
  nameSchema,
  targetsSchema,
} from './input-schemas.js';
export { BY_ID, NEWEST_FIRST, SearchArgs, searchEntities, searchPage } from './search.js';
export { findEntityById, isNameTaken, nameTakenError } from './stored-records.js';
