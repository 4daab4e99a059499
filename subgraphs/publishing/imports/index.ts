import { type Feature, onJob } from '#shared/runtime';
import { queueReservations } from '../queues/index.js';
import { cleanUpImports, cleanUpImportsJob } from './clean-up.cross-company.js';
import { ImportedPostEntity } from './duplicates/imported-post.entity.js';
import { PostImportEntity } from './import.entity.js';
import { ImportResolver, ImportRowResolver } from './import.resolver.js';
import { createPosts, createPostsJob } from './rows/create-posts.js';
import { PostImportRowEntity } from './rows/import-row.entity.js';
import { rowsWaitingForQueue } from './rows/import-row.queries.js';

export const imports: Feature = {
  entities: [PostImportEntity, PostImportRowEntity, ImportedPostEntity],
  resolvers: [ImportResolver, ImportRowResolver],
  jobs: [
    onJob(createPostsJob, createPosts),
    onJob(cleanUpImportsJob, cleanUpImports, { cron: '50 3 * * *' }),
  ],
  extensions: [queueReservations.implementedBy(rowsWaitingForQueue)],
};
