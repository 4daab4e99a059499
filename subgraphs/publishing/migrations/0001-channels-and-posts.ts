import { Migration } from '@mikro-orm/migrations';

export class ChannelsAndPosts extends Migration {
  override up(): void {
    this.addSql(`
      create schema publishing;

      create table publishing.settings (
        company_id uuid primary key,
        approval_policy text not null,
        max_lateness_minutes integer not null,
        max_retries integer,
        paused_at timestamptz
      );

      create table publishing.channel (
        id uuid primary key,
        company_id uuid not null,
        platform text not null,
        external_id text not null,
        handle text not null,
        details jsonb not null,
        status text not null,
        status_reason text,
        missing_scopes text[] not null,
        sealed_credentials text,
        credentials_version integer not null,
        token_expires_at timestamptz,
        refresh_lease_until timestamptz,
        rate_limited_until timestamptz,
        created_at timestamptz not null,
        unique (company_id, platform, external_id)
      );

      create table publishing.post (
        id uuid primary key,
        company_id uuid not null,
        text text not null,
        thread jsonb not null,
        first_comment text,
        platform_overrides jsonb not null,
        options jsonb not null,
        status text not null,
        version integer not null,
        approved_version integer,
        scheduled_at timestamptz,
        time_zone text not null,
        is_miss_announced boolean not null,
        created_by_id uuid not null,
        edited_by_id uuid,
        content_edited_by_id uuid,
        approved_by_id uuid,
        approved_at timestamptz,
        rejection_feedback text,
        idempotency_key text,
        input_hash text,
        created_at timestamptz not null,
        updated_at timestamptz not null
      );
      create index on publishing.post (company_id, id);
      create index on publishing.post (company_id, status, id);
      create index on publishing.post (company_id, scheduled_at);
      create unique index on publishing.post (company_id, idempotency_key) where idempotency_key is not null;
      create index on publishing.post (scheduled_at)
        where status in ('PENDING_APPROVAL', 'APPROVED') and not is_miss_announced;
    `);
  }
}
