import { Migration } from '@mikro-orm/migrations';

export class AuditLog extends Migration {
  override up(): void {
    this.addSql(`
      -- No foreign keys: an entry outlives whatever it tells of.
      create table console.audit_log (
        id uuid primary key,
        company_id uuid,
        user_id uuid,
        api_key_id uuid,
        action text not null,
        entity text not null,
        entity_id text,
        details jsonb not null,
        ip_address text,
        user_agent text,
        request_id text not null,
        created_at timestamptz not null
      );
      create index on console.audit_log (company_id, id);
      create index on console.audit_log (user_id, id);
      create index on console.audit_log (entity_id, id);
      create index on console.audit_log (created_at);

      create table console.audit_settings (
        is_only_row boolean primary key default true check (is_only_row),
        retention_days integer not null check (retention_days between 30 and 365)
      );
      insert into console.audit_settings (retention_days) values (365);
    `);
  }
}
