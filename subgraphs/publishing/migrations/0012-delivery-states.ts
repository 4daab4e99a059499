import { Migration } from '@mikro-orm/migrations';

/** Gives each delivery a named state, worked out from where 0.1.0 left it. */
export class DeliveryStates extends Migration {
  override up(): void {
    this.addSql(`
      alter table publishing.delivery rename column doubt_until to settles_at;
      alter table publishing.delivery rename column verdict to pending_failure;
      alter table publishing.delivery
        add column state text not null default 'READY' check (state in (
          'READY', 'SENDING', 'CHECKING', 'RESTORED', 'HELD', 'PUBLISHED', 'FAILED', 'UNCONFIRMED', 'CANCELED')),
        add column restore_mark text check (restore_mark in ('OVERDUE', 'UPCOMING', 'REVIEWED')),
        add column is_resend_asked boolean not null default false,
        add column is_cancel_requested boolean not null default false,
        add column broken_turns integer not null default 0,
        drop constraint delivery_wait_reason_check,
        add check (wait_reason in (
          'BACKOFF', 'RATE_LIMIT', 'BREAKER', 'BUSY', 'PROCESSING', 'SETTLING', 'PAUSED', 'CHANNEL_EXPIRED', 'RESTORED'));

      -- In 0.1.0, SENDING without a settling time meant only that a worker had claimed it.
      update publishing.delivery
      set state = case when status in ('PENDING', 'SENDING') then 'CHECKING' else status end,
        is_resend_asked = status in ('PENDING', 'SENDING') and doubt_source like 'MANUAL_RETRY%'
      where status not in ('PENDING', 'SENDING') or settles_at is not null;

      -- These have not been looked for since a restore. Their checkpoints are older than any later send.
      update publishing.delivery
      set state = case when state in ('READY', 'CHECKING') then 'CHECKING' else state end,
        restore_mark = case when doubt_source = 'RESTORE' then 'OVERDUE' else 'REVIEWED' end,
        first_intent_at = coalesce(first_intent_at, due_at, now()),
        settles_at = coalesce(settles_at, now()),
        steps = (
          select coalesce(jsonb_agg(
            case when step -> 'isDone' = 'true' then step else step || '{"checkpoint": {}}' end order by place), '[]')
          from jsonb_array_elements(steps) with ordinality as listed (step, place))
      where doubt_source like '%RESTORE' and state not in ('PUBLISHED', 'CANCELED');

      alter table publishing.delivery drop column doubt_source;
      create index on publishing.delivery (company_id, id) where state = 'HELD';

      alter table publishing.settings
        add column restored_at timestamptz,
        add column restored_backup_at timestamptz;
    `);
  }
}
