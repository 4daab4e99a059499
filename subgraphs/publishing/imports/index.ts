import { type Feature, onJob } from '#shared/runtime';
import { cleanUpImports, cleanUpImportsJob } from './clean-up.cross-company.js';
import { createPosts, createPostsJob } from './create-posts.js';
import { ImportResolver, ImportRowResolver } from './import.resolver.js';

export const imports: Feature = {
  resolvers: [ImportResolver, ImportRowResolver],
  jobs: [
    onJob(createPostsJob, createPosts),
    onJob(cleanUpImportsJob, cleanUpImports, { cron: '50 3 * * *' }),
  ],
};
