import { Migration } from '@mikro-orm/migrations';

export class Deliveries extends Migration {
  override up(): void {
    this.addSql(`
      create table publishing.delivery (
        id uuid primary key,
        company_id uuid not null,
        post_id uuid not null references publishing.post on delete cascade,
        channel_id uuid not null references publishing.channel,
        position integer not null,
        status text not null default 'PENDING',
        due_at timestamptz,
        next_attempt_at timestamptz,
        wait_reason text,
        lease_token uuid,
        lease_until timestamptz,
        steps jsonb not null default '[]',
        attempts jsonb not null default '[]',
        retries integer not null default 0,
        failed_look_ups integer not null default 0,
        first_intent_at timestamptz,
        doubt_until timestamptz,
        doubt_source text not null default 'CALL',
        verdict jsonb,
        external_id text,
        url text,
        published_at timestamptz,
        failure jsonb,
        warning jsonb,
        unique (post_id, channel_id)
      );
      create unique index on publishing.delivery (channel_id, external_id) where external_id is not null;
      create index on publishing.delivery (channel_id, due_at);
      create index on publishing.delivery (company_id, next_attempt_at) where next_attempt_at is not null;

      create table publishing.dead_letter (
        id uuid primary key,
        company_id uuid not null,
        post_id uuid not null references publishing.post on delete cascade,
        delivery_id uuid not null references publishing.delivery on delete cascade,
        failure jsonb not null,
        created_at timestamptz not null default now(),
        resolution text,
        resolved_at timestamptz,
        resolved_by_id uuid
      );
      create index on publishing.dead_letter (company_id, id) where resolution is null;
      create unique index on publishing.dead_letter (delivery_id) where resolution is null;

      -- The sandbox's own storage, as a platform would have. Its pages are public, by a random id.
      create table publishing.sandbox_post (
        id uuid primary key,
        step_key uuid not null unique,
        root_id uuid,
        handle text not null,
        text text not null,
        media jsonb not null,
        created_at timestamptz not null default clock_timestamp()
      );
      create index on publishing.sandbox_post (root_id);
    `);
  }
}
