import { Migration } from '@mikro-orm/migrations';

export class Imports extends Migration {
  override up(): void {
    this.addSql(`
      create table publishing.post_import (
        id uuid primary key,
        company_id uuid not null,
        channel_ids uuid[] not null,
        queue_id uuid references publishing.queue on delete set null,
        time_zone text not null,
        is_dry_run boolean not null,
        is_done boolean not null,
        row_count integer not null,
        read_as text not null,
        ignored_columns text[] not null,
        actor jsonb not null,
        cause jsonb not null,
        created_at timestamptz not null default now()
      );
      create index on publishing.post_import (company_id, id);

      create table publishing.post_import_row (
        import_id uuid not null references publishing.post_import on delete cascade,
        company_id uuid not null,
        row integer not null,
        status text not null,
        content jsonb not null,
        media jsonb not null,
        scheduled_at timestamptz,
        becomes text not null,
        channel_ids uuid[] not null,
        fingerprints text[] not null,
        failed_tries integer not null default 0,
        issues jsonb not null,
        post_id uuid references publishing.post on delete set null,
        primary key (import_id, row)
      );
      create index on publishing.post_import_row (import_id, status, row);

      -- Outlives its import, so that a row goes to a channel once.
      create table publishing.imported_post (
        company_id uuid not null,
        fingerprint text not null,
        channel_id uuid not null,
        post_id uuid not null references publishing.post on delete cascade,
        primary key (company_id, fingerprint, channel_id)
      );
      create index on publishing.imported_post (post_id);
    `);
  }
}
