import { onJob } from '#shared/runtime';
import type { PublishingFeature } from '../services.js';
import { AttachmentResolver } from './attachments/attachment.resolver.js';
import { AttachmentType } from './attachments/attachment.types.js';
import {
  OverrideMediaResolver,
  PostMediaResolver,
  ThreadPartMediaResolver,
} from './attachments/post-media.resolver.js';
import { cleanUpMedia, cleanUpMediaJob } from './clean-up.cross-company.js';
import { factsResolverOf } from './facts.resolver.js';
import { fileRoute } from './files/file-route.js';
import { uploadRoute } from './intake/upload-route.js';
import { MediaResolver } from './library/media.resolver.js';
import { Media } from './library/media.types.js';

export const media: PublishingFeature = {
  resolvers: [
    MediaResolver,
    factsResolverOf(Media),
    AttachmentResolver,
    factsResolverOf(AttachmentType),
    PostMediaResolver,
    ThreadPartMediaResolver,
    OverrideMediaResolver,
  ],
  routes: [uploadRoute, fileRoute],
  jobs: [onJob(cleanUpMediaJob, cleanUpMedia, { cron: '17 * * * *' })],
};
