import { Migration } from '@mikro-orm/migrations';

export class Billing extends Migration {
  override up(): void {
    this.addSql(`
      create table console.billing_settings (
        id text primary key check (id = 'billing'),
        sealed_signing_secret text,
        store_id text,
        accepts_test_mode boolean not null
      );
      insert into console.billing_settings values ('billing', null, null, false);

      create table console.subscription (
        id text primary key,
        company_id uuid references console.company on delete cascade,
        package_id uuid references console.package on delete set null,
        standing text not null,
        ends_at timestamptz,
        changed_at timestamptz not null
      );
      create index on console.subscription (company_id);
    `);
  }
}
