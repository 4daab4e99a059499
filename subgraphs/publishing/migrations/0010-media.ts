import { Migration } from '@mikro-orm/migrations';

export class Media extends Migration {
  override up(): void {
    this.addSql(`
      -- Everything in the object store. A file that nothing owns has a release time, and goes a day later.
      create table publishing.file (
        name text primary key,
        company_id uuid not null,
        mime_type text not null,
        byte_size bigint not null,
        released_at timestamptz
      );
      create index on publishing.file (released_at) where released_at is not null;

      create table publishing.upload (
        id uuid primary key,
        company_id uuid not null,
        file text not null unique references publishing.file,
        created_at timestamptz not null default now()
      );

      create table publishing.media (
        id uuid primary key,
        company_id uuid not null,
        file text not null unique references publishing.file,
        thumbnail_file text unique references publishing.file,
        facts jsonb not null,
        file_name text,
        alt_text text,
        created_by_id uuid,
        created_at timestamptz not null default now()
      );
      create index on publishing.media (company_id, id);

      -- One for each set of rules that a piece of media did not fit as it was: a file, or why there is none.
      create table publishing.rendition (
        company_id uuid not null,
        media_id uuid not null references publishing.media on delete cascade,
        rules_hash text not null,
        file text references publishing.file,
        facts jsonb,
        failure text,
        created_at timestamptz not null default now(),
        primary key (media_id, rules_hash),
        check ((file is null) = (facts is null) and (file is null) <> (failure is null))
      );
      create index on publishing.rendition (file);

      alter table publishing.post
        add column media_ids jsonb not null default '[]',
        add column lacks_renditions boolean not null default false;
      alter table publishing.delivery add column attachments jsonb;
    `);
  }
}
