import { onJob } from '#shared/runtime';
import type { ConsoleFeature } from '../services.js';
import { releaseDraft, releaseDraftJob } from './draft-post.js';
import { DraftResolver } from './draft.resolver.js';

export const drafts: ConsoleFeature = {
  resolvers: [DraftResolver],
  jobs: [onJob(releaseDraftJob, releaseDraft)],
};
