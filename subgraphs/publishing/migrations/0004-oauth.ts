import { Migration } from '@mikro-orm/migrations';

export class OAuth extends Migration {
  override up(): void {
    this.addSql(`
      create table publishing.oauth_attempt (
        id uuid primary key,
        company_id uuid not null,
        user_id uuid not null,
        platform text not null,
        state_hash text unique,
        choice_hash text unique,
        sealed_request text not null,
        sealed_connections text,
        return_url text,
        expires_at timestamptz not null
      );

      create table publishing.oauth_app (
        platform text not null,
        server_url text not null,
        redirect_uri text not null,
        sealed_registration text not null,
        primary key (platform, server_url, redirect_uri)
      );

      alter table publishing.channel add column warned_of_end_at timestamptz;
    `);
  }
}
