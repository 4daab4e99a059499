import { Migration } from '@mikro-orm/migrations';

export class Identity extends Migration {
  override up(): void {
    this.addSql(`
      create schema console;

      create table console.user_account (
        id uuid primary key,
        email text not null unique check (email = lower(email)),
        password_hash text not null,
        is_operator boolean not null,
        created_at timestamptz not null
      );

      create table console.company (
        id uuid primary key,
        name text not null,
        created_at timestamptz not null
      );

      create table console.membership (
        id uuid primary key,
        company_id uuid not null references console.company deferrable initially deferred,
        user_id uuid not null references console.user_account deferrable initially deferred,
        role text not null,
        created_at timestamptz not null,
        unique (company_id, user_id)
      );
      create index on console.membership (user_id);

      create table console.session (
        id uuid primary key,
        user_id uuid not null references console.user_account deferrable initially deferred,
        refresh_token_hash text not null,
        expires_at timestamptz not null,
        created_at timestamptz not null
      );
      create index on console.session (user_id);
    `);
  }
}
