import { Migration } from '@mikro-orm/migrations';

export class Entitlements extends Migration {
  override up(): void {
    this.addSql(`
      create table console.entitlement_feature (
        id text primary key,
        name text not null,
        description text,
        category text,
        type text not null,
        default_enabled boolean not null,
        default_value integer
      );
      insert into console.entitlement_feature values
        ('members', 'Members', 'Members and open invitations.', 'Crier', 'NUMBER', true, -1),
        ('channels', 'Channels', 'Connected social accounts.', 'Crier', 'NUMBER', true, -1),
        ('posts_per_month', 'Posts', 'Posts made in a month.', 'Crier', 'NUMBER', true, -1),
        ('ai_generation', 'AI drafts', 'Drafts made in a month.', 'Crier', 'NUMBER', true, -1),
        ('advanced_analytics', 'Advanced analytics', 'Best times, reports and export.', 'Crier',
          'BOOLEAN', true, null);

      create table console.plan_entitlement (
        id uuid primary key,
        package_id uuid not null references console.package on delete cascade,
        feature_id text not null references console.entitlement_feature on delete cascade,
        enabled boolean not null,
        value integer not null,
        unique (package_id, feature_id)
      );

      create table console.entitlement_override (
        id uuid primary key,
        company_id uuid not null references console.company on delete cascade,
        feature_id text not null references console.entitlement_feature on delete cascade,
        enabled boolean not null,
        value integer not null,
        expires_at timestamptz,
        unique (company_id, feature_id)
      );

      create table console.monthly_usage (
        company_id uuid references console.company on delete cascade,
        month date,
        feature_id text references console.entitlement_feature on delete cascade,
        used integer not null check (used >= 0),
        primary key (company_id, month, feature_id)
      );

      create table console.consumption (
        company_id uuid references console.company on delete cascade,
        feature_id text references console.entitlement_feature on delete cascade,
        idempotency_key text,
        month date not null,
        amount integer not null,
        primary key (company_id, feature_id, idempotency_key)
      );
      create index on console.consumption (month);
    `);
  }
}
