// This folder holds the rules that every read of figures from a platform follows.

export { LIVE_READ_ERRORS, type LiveReadError, toLiveReadError } from './live-read-errors.js';
export {
  isSkippable,
  NO_RETRIES,
  retryAfter,
  retryCountsSchema,
  shouldGiveWay,
} from './retries.js';

/**
 * Jobs that collect figures run after the notifications in the same lane, because a person may be
 * waiting for a notification.
 */
export const COLLECTION_PRIORITY = 10;
