import { Migration } from '@mikro-orm/migrations';

export class Flags extends Migration {
  override up(): void {
    this.addSql(`
      create table console.access_revision (
        topic text primary key,
        revision bigint not null unique
      );
      insert into console.access_revision values ('catalog', 1);

      create table console.segment (
        id uuid primary key,
        name text not null,
        description text,
        is_active boolean not null,
        user_ids jsonb not null,
        company_ids jsonb not null,
        exclude_user_ids jsonb not null,
        exclude_company_ids jsonb not null,
        rules jsonb not null,
        rule_operator text not null,
        created_at timestamptz not null,
        updated_at timestamptz not null
      );
      create unique index on console.segment (lower(name));

      create table console.feature_flag (
        id text primary key,
        name text not null,
        description text,
        type text not null,
        status text not null,
        is_enabled boolean not null,
        audience text not null,
        default_value_json text,
        user_overrides jsonb not null,
        company_overrides jsonb not null,
        rollout_percent integer,
        created_at timestamptz not null,
        updated_at timestamptz not null
      );

      create table console.flag_segment (
        flag_id text references console.feature_flag on delete cascade,
        segment_id uuid references console.segment on delete cascade,
        primary key (flag_id, segment_id)
      );
      create index on console.flag_segment (segment_id);
    `);
  }
}
