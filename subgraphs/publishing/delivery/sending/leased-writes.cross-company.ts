import { columnsOf, computed, type Database, jsonb, type Sql, sql } from '#shared/database';
import { lockPosts } from '../../posts/index.js';
import type { Progress } from '../delivery-state.js';
import { DeliveryEntity } from '../delivery.entity.js';
import { announceEnds, type EndedDelivery } from '../end-deliveries.cross-company.js';
import { LEASE_SECONDS } from './timing.js';

// Writes to claimed deliveries, of any companies at once. Each reaches a row only by its lease token.

export const RENEWED = sql`lease_until = now() + make_interval(secs => ${LEASE_SECONDS})`;

const GIVEN_TOKEN = computed<{ leaseToken: string }>({ leaseToken: sql`"leaseToken"` });

export interface Leased {
  id: string;
  leaseToken: string;
  progress: Progress;
}

export type Intent = Pick<Progress, 'firstIntentAt' | 'doubtUntil'>;
export type Ending = Leased & Omit<EndedDelivery, keyof Written>;
type Written = Pick<EndedDelivery, 'externalId' | 'url' | 'publishedAt'>;

/** Saves progress, with `changes` beside it. A delivery whose lease has passed to another is left out. */
export function writeProgress(
  db: Database,
  deliveries: Leased[],
  changes: Sql,
): Promise<(Written & { leaseToken: string })[]> {
  return db.acrossCompanies.rows(sql`
    update publishing.delivery
    set steps = given.steps, attempts = given.attempts, retries = given.retries, failed_look_ups = "failedLookUps",
      first_intent_at = "firstIntentAt", doubt_until = "doubtUntil", doubt_source = "doubtSource", verdict = given.verdict,
      external_id = given.steps #>> '{0,post,externalId}', url = coalesce(given.steps #>> '{0,post,url}', url),
      published_at = case when given.steps #> '{0,isDone}' = 'true' then coalesce(published_at, now()) end,
      ${changes}
    ${fromGiven(deliveries)}
    returning ${GIVEN_TOKEN}, ${columnsOf(DeliveryEntity, ['externalId', 'url', 'publishedAt'])}`);
}

/** Says that each one's call is about to be made, unless its company has paused since the claim. */
export async function commitIntents(
  db: Database,
  deliveries: (Leased & { settlingMs: number })[],
): Promise<(Intent | null)[]> {
  const rows = await db.acrossCompanies.rows(sql`
    update publishing.delivery
    set steps = given.steps, attempts = given.attempts, first_intent_at = coalesce("firstIntentAt", now()),
      doubt_until = now() + "settlingMs" * interval '1 millisecond', doubt_source = 'CALL',
      failed_look_ups = 0, wait_reason = null, ${RENEWED}
    ${fromGiven(deliveries)}
      and not exists (select from publishing.settings where company_id = delivery.company_id and paused_at is not null)
    returning ${GIVEN_TOKEN}, ${columnsOf(DeliveryEntity, ['firstIntentAt', 'doubtUntil'])}`);
  const intents = new Map(rows.map(({ leaseToken, ...intent }) => [leaseToken, intent]));
  return deliveries.map(({ leaseToken }) => intents.get(leaseToken) ?? null);
}

/** Records their results and their events in one transaction. */
export function recordEnds(
  db: Database,
  endings: Ending[],
  { isAlone }: { isAlone: boolean },
): Promise<(EndedDelivery | null)[]> {
  return db.atomically(async (tx) => {
    const locked = await lockPosts(
      tx,
      endings.map(({ postId }) => postId),
      { mayWait: isAlone },
    );
    const rows = await writeProgress(
      tx,
      endings.filter(({ postId }) => locked.has(postId)),
      sql`status = "end" ->> 'status', failure = "end" -> 'failure', warning = nullif("end" -> 'warning', 'null'),
        wait_reason = null, next_attempt_at = null, lease_token = null, lease_until = null`,
    );
    const written = new Map(rows.map((row) => [row.leaseToken, row]));
    const ended = endings.map((ending) => {
      const row = written.get(ending.leaseToken);
      return row ? { ...ending, ...row } : null;
    });
    await announceEnds(
      tx,
      ended.filter((delivery) => delivery !== null),
    );
    return ended;
  });
}

/** Joins each delivery to its progress, and to whatever else its item has, as `given`. */
function fromGiven(deliveries: Leased[]): Sql {
  const given = deliveries.map(({ progress, ...rest }) => ({ ...rest, ...progress }));
  return sql`
    from jsonb_to_recordset(${jsonb(given)}) as given (
      id uuid, "leaseToken" uuid, steps jsonb, attempts jsonb, retries integer, "failedLookUps" integer,
      "firstIntentAt" timestamptz, "doubtUntil" timestamptz, "doubtSource" text, verdict jsonb,
      "settlingMs" integer, "end" jsonb)
    where delivery.id = any(${deliveries.map(({ id }) => id)}) and delivery.id = given.id and lease_token = "leaseToken"`;
}
