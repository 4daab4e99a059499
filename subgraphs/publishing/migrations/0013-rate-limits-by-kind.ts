import { Migration } from '@mikro-orm/migrations';

/**
 * Gives a channel a rate limit for each kind of call. 0.1.0 did not record which call had met its
 * one limit, so that limit now holds only metrics, and the deliveries that it held try again. If it
 * was a limit on posts, the platform says so once more.
 */
export class RateLimitsByKind extends Migration {
  override up(): void {
    this.addSql(`
      alter table publishing.channel add column rate_limits jsonb not null default '{}';

      update publishing.channel
      set rate_limits = jsonb_build_object('metrics', floor(extract(epoch from rate_limited_until) * 1000))
      where rate_limited_until > now();

      alter table publishing.channel drop column rate_limited_until;

      update publishing.delivery set next_attempt_at = now()
      where wait_reason = 'RATE_LIMIT' and next_attempt_at > now();
    `);
  }
}
