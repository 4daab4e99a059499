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
        email_verified_at timestamptz,
        created_at timestamptz not null
      );

      create table console.account_token (
        id uuid primary key,
        user_id uuid not null references console.user_account deferrable initially deferred,
        purpose text not null,
        token_hash text not null unique,
        is_mailed boolean not null,
        expires_at timestamptz not null
      );
      create index on console.account_token (user_id);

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

      -- Lets a company go on seeing who wrote its posts.
      create table console.former_member (
        company_id uuid not null references console.company,
        user_id uuid not null references console.user_account,
        primary key (company_id, user_id)
      );

      -- A row goes when its invitation is accepted or revoked.
      create table console.invitation (
        id uuid primary key,
        company_id uuid not null references console.company deferrable initially deferred,
        email text not null,
        role text not null,
        token_hash text not null unique,
        inviter_id uuid not null references console.user_account deferrable initially deferred,
        expires_at timestamptz not null,
        created_at timestamptz not null,
        unique (company_id, email)
      );

      create table console.api_key (
        id uuid primary key,
        company_id uuid not null references console.company deferrable initially deferred,
        maker_id uuid not null references console.user_account deferrable initially deferred,
        name text not null,
        scopes text[] not null,
        persisted_only boolean not null,
        client_name text check (client_name is null or persisted_only),
        secret_hash text not null unique,
        last_used_at timestamptz,
        revoked_at timestamptz,
        created_at timestamptz not null
      );
      create index on console.api_key (company_id, id);

      create table console.session (
        id uuid primary key,
        user_id uuid not null references console.user_account deferrable initially deferred,
        family_hash text not null unique,
        refresh_token_hash text not null,
        expires_at timestamptz not null,
        created_at timestamptz not null
      );
      create index on console.session (user_id);
    `);
  }
}
