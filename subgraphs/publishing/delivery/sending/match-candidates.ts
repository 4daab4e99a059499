import { COMPANY, computed, type Database, jsonb, sql } from '#shared/database';
import { required } from '#shared/errors';
import type { PublishedPost } from '../../platforms/index.js';
import type { DeliveryRun } from './delivery-run.js';

/** The `Date` header, and some platforms' own times, are whole seconds. */
const CLOCK_SLACK_MS = 5000;

interface Candidate {
  post: PublishedPost;
  createdAt: Date;
}

/**
 * Records the one post with the step's content that can be this step's: no older than its first
 * intent by the platform's clock, and no other step's. `contested` means that another delivery is
 * sending the same text right now, so the post may be that one's.
 */
export async function adoptCandidate(
  run: DeliveryRun,
  candidates: Candidate[],
): Promise<'adopted' | 'none' | 'several' | 'contested'> {
  const firstIntentAt = required(run.progress.firstIntentAt, 'an intent');
  const earliest = firstIntentAt.getTime() + run.link.clockOffsetMs - CLOCK_SLACK_MS;
  const recent = candidates
    .filter(({ createdAt }) => createdAt.getTime() >= earliest)
    .map(({ post }) => post);
  if (recent.length === 0) return 'none';

  return run.context.db.atomically(async (tx) => {
    // Two deliveries in doubt over the same text must not both take one post.
    await tx.lock(`adopt-post:${run.claim.channel.id}`);
    const { takenIds, isContested } = await readRivals(tx, run, recent);
    const [match, ...others] = recent.filter(({ externalId }) => !takenIds.includes(externalId));
    if (!match) return 'none';
    if (isContested) return 'contested';
    if (others.length > 0) return 'several';

    run.noteAttempt('FOUND');
    run.completeStep(match);
    await run.lease.save(run.progress, tx);
    return 'adopted';
  });
}

/** One statement, so that a rival is seen either still sending or recorded, and never neither. */
async function readRivals(
  tx: Database,
  run: DeliveryRun,
  posts: PublishedPost[],
): Promise<{ takenIds: string[]; isContested: boolean }> {
  const { id, channel } = run.claim;
  const sameText = [{ text: run.stepState.text, isDone: false }];
  const rivals = await tx.row(sql`
    select ${computed<{ takenIds: string[]; isContested: boolean }>({
      takenIds: sql`array(
        select step #>> '{post,externalId}'
        from publishing.delivery, jsonb_array_elements(steps) as step
        where company_id = ${COMPANY} and channel_id = ${channel.id}
          and step #>> '{post,externalId}' = any(${posts.map(({ externalId }) => externalId)})
      )`,
      isContested: sql`exists (
        select from publishing.delivery
        where company_id = ${COMPANY} and channel_id = ${channel.id} and id <> ${id}
          and next_attempt_at is not null and lease_until > now()
          and wait_reason is null and doubt_until is not null and steps @> ${jsonb(sameText)}
      )`,
    })}`);
  return required(rivals, 'a row');
}
