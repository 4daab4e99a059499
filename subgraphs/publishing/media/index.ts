import { type Feature, onJob } from '#shared/runtime';
import { cleanUpMedia, cleanUpMediaJob } from './clean-up.cross-company.js';
import { factsResolverOf } from './facts.resolver.js';
import { fileRoute } from './files/file-route.js';
import { uploadRoute } from './intake/upload-route.js';
import { MediaResolver } from './library/media.resolver.js';
import { Media } from './library/media.types.js';
import { mediaService } from './media-services.js';

export { factsResolverOf } from './facts.resolver.js';
export { linkTo, readStoredFile } from './files/stored-files.js';
export { importMediaFromUrl } from './intake/import-from-url.js';
export { readUploadedFile } from './intake/plain-uploads.js';
export { deleteMedia, mediaUsers } from './library/delete-media.js';
export { mediaById } from './library/media.queries.js';
export { holdMedia } from './library/media.store.js';
export { Media } from './library/media.types.js';
export { isAnimatedImage, type MediaFacts, mimeTypeOf, secondsOf } from './media-facts.js';
export { type MediaAbilities, mediaService } from './media-services.js';
export {
  CHANGE_KINDS,
  changesBetween,
  expectedFacts,
  type MediaChange,
} from './renditions/changes.js';
export { keyOfOrder, makeRendition, type RenditionOrder } from './renditions/make-rendition.js';
export { type MediaIssue, planFor } from './renditions/plan.js';
export {
  type RenderedMedia,
  renderedMediaById,
  renderedMediaByIds,
  rulesHashOf,
} from './renditions/rendition.queries.js';

export const media: Feature = {
  needs: [mediaService],
  resolvers: [MediaResolver, factsResolverOf(Media)],
  routes: [uploadRoute, fileRoute],
  jobs: [onJob(cleanUpMediaJob, cleanUpMedia, { cron: '17 * * * *' })],
};
