import type { LookUpResult, PublishedPost, Step } from '../adapter-interface/adapter.js';
import type { PlatformResult } from '../adapter-interface/fault.js';
import type { Page } from './api.js';

/** Facebook has different calls for each kind of post. This is the adapter's work for one kind. */
export interface PostFormat {
  prepare(step: Step, page: Page): PlatformResult<void>;
  publish(step: Step, page: Page): PlatformResult<PublishedPost>;
  lookUp(step: Step, page: Page, since: Date): PlatformResult<LookUpResult>;
}
