import { Migration } from '@mikro-orm/migrations';

export class Packages extends Migration {
  override up(): void {
    this.addSql(`
      create table console.package (
        id uuid primary key,
        name text not null,
        description text,
        price numeric(12, 2) not null,
        interval text not null,
        currency text not null,
        max_users integer not null,
        max_ai_posts integer not null,
        display_features jsonb not null,
        variant_id text unique,
        sale_price numeric(12, 2),
        sale_starts_at timestamptz,
        sale_ends_at timestamptz,
        is_active boolean not null,
        is_popular boolean not null,
        is_default boolean not null,
        created_at timestamptz not null,
        updated_at timestamptz not null
      );
      create unique index on console.package (lower(name));
      create unique index on console.package (is_default) where is_default;

      insert into console.package (
        id, name, price, interval, currency, max_users, max_ai_posts, display_features,
        is_active, is_popular, is_default, created_at, updated_at
      ) values (
        '00000000-0000-7000-8000-000000000001', 'Default', 0, 'MONTH', 'USD', -1, -1, '[]',
        true, false, true, now(), now()
      );

      -- As the column's default, it holds for every way in which a company comes to be.
      create function console.default_package_id() returns uuid language sql stable
        as 'select id from console.package where is_default';
      alter table console.company add package_id uuid not null
        default console.default_package_id()
        references console.package deferrable initially deferred;
      create index on console.company (package_id);
    `);
  }
}
