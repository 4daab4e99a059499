import { type Feature, onJob } from '#shared/runtime';
import { chatModelService } from './chat-model.js';
import { releaseDraft, releaseDraftJob } from './draft-post.js';
import { DraftResolver } from './draft.resolver.js';

/** Drafts posts with the operator's AI endpoint. */
export const aiDrafts: Feature = {
  needs: [chatModelService],
  resolvers: [DraftResolver],
  jobs: [onJob(releaseDraftJob, releaseDraft)],
};
