import { err, ok, type Result } from 'neverthrow';
import { allowanceOf, ENFORCED_FEATURES } from '#shared/contracts';
import type { Database } from '#shared/database';
import {
  type EntitlementError,
  type NotFoundError,
  required,
  type ValidationError,
} from '#shared/errors';
import { type Allowance, checkAllowance } from '../allowance.js';
import type { ChannelRow } from '../channels/channel.queries.js';
import { holdMediaOf } from '../media/attachments/hold-media.js';
import type { PublishingContext } from '../services.js';
import { requestApproval, type Submitter } from './approval.js';
import { setChannels } from './post-channels.js';
import type { PostContent } from './post-content.js';
import { PostEntity } from './post.entity.js';
import { countPostsThisMonth } from './post.queries.js';

export interface NewPost {
  content: PostContent;
  channels: ChannelRow[];
  scheduledAt: Date | null;
  timeZone: string;
  submit: boolean;
  idempotency?: { key: string; inputHash: string };
}

export async function askPostAllowance(context: PublishingContext): Promise<Allowance> {
  const feature = ENFORCED_FEATURES.postsPerMonth;
  return { feature, ...(await context.ask(allowanceOf, { feature })) };
}

/** The one way that a post comes to be. After an `err`, the transaction must not commit. */
export async function insertPost(
  tx: Database,
  { content, channels, scheduledAt, timeZone, submit, idempotency }: NewPost,
  { allowance, submitter }: { allowance: Allowance; submitter: Submitter },
): Promise<Result<PostEntity, ValidationError | NotFoundError | EntitlementError>> {
  const room = await checkAllowance(tx, allowance, countPostsThisMonth);
  if (room.isErr()) return err(room.error);
  const media = await holdMediaOf(tx, content);
  if (media.isErr()) return err(media.error);

  const post = tx.em.create(PostEntity, {
    ...content,
    companyId: tx.companyId,
    status: 'DRAFT',
    scheduledAt,
    timeZone,
    createdById: required(submitter.cause.userId, 'an author'),
    idempotencyKey: idempotency?.key ?? null,
    inputHash: idempotency?.inputHash ?? null,
  });
  await setChannels(tx, post.id, channels);
  return submit ? requestApproval(tx, post, channels, submitter) : ok(post);
}
