import { Migration } from '@mikro-orm/migrations';

export class PersistedOperations extends Migration {
  override up(): void {
    this.addSql(`
      -- Without a company, a manifest is the operator's.
      create table console.operation_manifest (
        id uuid primary key,
        company_id uuid references console.company,
        client_name text not null,
        operation_count integer not null,
        content_hash text not null,
        created_at timestamptz not null default now(),
        last_used_at timestamptz,
        retired_at timestamptz
      );
      create index on console.operation_manifest (company_id, id);

      create table console.persisted_operation (
        manifest_id uuid not null references console.operation_manifest,
        company_id uuid,
        id text not null,
        name text,
        type text not null,
        body text not null,
        body_hash text not null,
        primary key (manifest_id, id)
      );
      create index on console.persisted_operation (id, company_id);
      create index on console.persisted_operation (body_hash, company_id);
    `);
  }
}
