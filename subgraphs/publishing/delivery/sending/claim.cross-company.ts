import { randomUUID } from 'node:crypto';
import { COMPANY, computed, type Database, sql, type Sql } from '#shared/database';
import type { CallableChannel } from '../../channels/index.js';
import type { Attachments, PostContent } from '../../content/index.js';
import { transitionStatement } from '../../posts/index.js';
import { DEFAULT_SETTINGS } from '../../settings/index.js';
import type { Progress, WaitReason } from '../delivery-state.js';
import { LEASE_SECONDS } from './timing.js';

/** A delivery that this worker holds the lease on, with all that it needs to send it. */
export interface Claim extends Progress {
  id: string;
  postId: string;
  leaseToken: string;
  /** By the database's clock, which every worker shares. */
  claimedAt: Date;
  dueAt: Date;
  /** What it last waited for. */
  waitReason: WaitReason | null;
  content: PostContent;
  attachments: Attachments | null;
  channel: CallableChannel;
  isPaused: boolean;
  /** Paused, or its channel has expired: nothing will be sent, so the post can still be edited. */
  isHeld: boolean;
  maxLatenessMinutes: number;
  maxRetries: number | null;
}

type ClaimRow = Omit<Claim, 'channel'> & {
  channel: Omit<CallableChannel, 'rateLimitedUntil'>;
  rateLimitedUntil: Date | null;
};

const ALL_OF_CLAIM = sql`*` as Sql<ClaimRow>;

export interface ClaimRequest {
  id: string;
  companyId: string;
}

/**
 * Takes the lease on each delivery that is approved, due and free. It is one statement under the
 * post's row lock, which edit and cancel take too, so exactly one of them wins.
 */
export async function claimDeliveries(
  db: Database,
  requests: ClaimRequest[],
  { isAlone }: { isAlone: boolean },
): Promise<(Claim | null)[]> {
  // Answers go by token, so that of two jobs for one delivery only one gets the claim.
  const tokens = requests.map(() => randomUUID());
  const rows = await db.acrossCompanies.rows(sql`
    with target as (
      select delivery.id, asked.token as lease_token, post.id as post_id,
        json_build_object(
          'text', post.text, 'mediaIds', post.media_ids, 'thread', post.thread,
          'firstComment', post.first_comment,
          'platformOverrides', post.platform_overrides, 'options', post.options
        ) as content,
        json_build_object(
          'id', channel.id, 'platform', channel.platform, 'externalId', channel.external_id,
          'handle', channel.handle, 'details', channel.details, 'status', channel.status,
          'sealedCredentials', channel.sealed_credentials,
          'credentialsVersion', channel.credentials_version
        ) as channel,
        channel.rate_limited_until,
        settings.paused_at is not null as is_paused,
        settings.paused_at is not null or channel.status = 'EXPIRED' as is_held,
        coalesce(settings.max_lateness_minutes, ${DEFAULT_SETTINGS.maxLatenessMinutes}) as max_lateness_minutes,
        settings.max_retries
      from unnest(${requests.map(({ id }) => id)}::uuid[], ${requests.map(({ companyId }) => companyId)}::uuid[], ${tokens}::uuid[])
        as asked (id, company_id, token)
      join publishing.delivery using (id, company_id)
      join publishing.post on post.id = delivery.post_id
      join publishing.channel on channel.id = delivery.channel_id
      left join publishing.settings on settings.company_id = delivery.company_id
      where post.status in ('SCHEDULED', 'PUBLISHING')
        and post.approved_version = post.version and post.scheduled_at <= now()
      for no key update of post ${isAlone ? sql`` : sql`skip locked`}
    ), claimed as (
      update publishing.delivery
      set lease_token = target.lease_token, lease_until = now() + make_interval(secs => ${LEASE_SECONDS}),
        status = case when target.is_held then status else 'SENDING' end
      from target
      where delivery.id = target.id
        and next_attempt_at <= now() and (lease_until is null or lease_until < now())
      returning now() as claimed_at, due_at, wait_reason, steps, attempts, retries,
        failed_look_ups, first_intent_at, doubt_until, doubt_source, verdict, attachments, target.*
    ), begun as (
      ${transitionStatement('startPublishing', sql`post.id in (select post_id from claimed where not is_held)`)}
    )
    select ${ALL_OF_CLAIM} from claimed`);
  const claims = new Map(
    rows.map((row) => [
      row.leaseToken,
      { ...row, channel: { ...row.channel, rateLimitedUntil: row.rateLimitedUntil } },
    ]),
  );
  return tokens.map((token) => claims.get(token) ?? null);
}

/** When a delivery that is early or leased can next be claimed. Null if it waits for nothing. */
export async function nextChanceOf(db: Database, id: string): Promise<Date | null> {
  const row = await db.row(sql`
    select ${computed<{ at: Date }>({ at: sql`greatest(next_attempt_at, lease_until, now() + interval '100 milliseconds')` })}
    from publishing.delivery
    where company_id = ${COMPANY} and id = ${id} and next_attempt_at is not null`);
  return row?.at ?? null;
}
