import { measureTexts, publishingUsage } from '#shared/contracts';
import { onCall, onJob } from '#shared/runtime';
import { countConnectedChannels } from '../channels/channel.queries.js';
import { definitionOf } from '../platforms/registry.js';
import type { PublishingFeature } from '../services.js';
import { announceMissedJob, announceMissedPosts } from './announce-missed.cross-company.js';
import { finishSubmissionJob } from './approval.js';
import { finishSubmission } from './finish-submission.js';
import { PostActionsResolver } from './post-actions.resolver.js';
import { PostEntity } from './post.entity.js';
import { countPostsThisMonth, postById } from './post.queries.js';
import { PostResolver } from './post.resolver.js';
import { PreviewResolver } from './previews/preview.resolver.js';

export const posts: PublishingFeature = {
  entities: [PostEntity],
  resolvers: [PostResolver, PostActionsResolver, PreviewResolver],
  references: { Post: postById },
  jobs: [
    onJob(announceMissedJob, announceMissedPosts, { cron: '* * * * *' }),
    onJob(finishSubmissionJob, finishSubmission),
  ],
  answers: [
    onCall(publishingUsage, async ({ db }) => ({
      channels: await countConnectedChannels(db),
      postsThisMonth: await countPostsThisMonth(db),
    })),
    onCall(measureTexts, (_, texts) =>
      texts.map(({ platform, text }) =>
        definitionOf(platform).rulesFor(null, {}).measure(text, 'post'),
      ),
    ),
  ],
};
