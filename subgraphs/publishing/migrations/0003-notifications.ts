import { Migration } from '@mikro-orm/migrations';

export class Notifications extends Migration {
  override up(): void {
    this.addSql(`
      create table publishing.destination (
        id uuid primary key,
        company_id uuid not null,
        kind text not null,
        name text not null,
        sealed_url text not null,
        events text[] not null,
        sealed_secret text,
        sealed_previous_secret text,
        previous_secret_until timestamptz,
        disabled_reason text,
        created_at timestamptz not null
      );
      create index on publishing.destination (company_id);

      create table publishing.notification (
        id uuid primary key,
        company_id uuid not null,
        destination_id uuid not null references publishing.destination on delete cascade,
        event_id uuid not null,
        event_type text not null,
        body text not null,
        status text not null default 'PENDING',
        tries integer not null default 0,
        attempts jsonb not null default '[]',
        next_attempt_at timestamptz default now(),
        created_at timestamptz not null default now(),
        unique (destination_id, event_id)
      );
      create index on publishing.notification (destination_id, id);

      create table publishing.mailed_event (
        event_id uuid primary key,
        company_id uuid not null,
        created_at timestamptz not null default now()
      );

      create table publishing.email_preference (
        company_id uuid not null,
        user_id uuid not null,
        muted_events text[] not null,
        primary key (company_id, user_id)
      );
    `);
  }
}
