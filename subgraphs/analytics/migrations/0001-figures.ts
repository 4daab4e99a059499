import { Migration } from '@mikro-orm/migrations';

/** Counts are doubles: exact up to 2^53, like the API's Float, and summed without `numeric`. */
const ACTIVITY = `
  impressions double precision,
  reach double precision,
  likes double precision,
  comments double precision,
  shares double precision,
  saves double precision,
  clicks double precision,
  engagements double precision,
  engagement_rate double precision,
  is_simulated boolean not null,
  warnings jsonb not null,
  collected_at timestamptz not null`;

export class Figures extends Migration {
  override up(): void {
    this.addSql(`
      create schema analytics;

      -- The latest figures of one post on one channel, whether Crier published or imported it.
      create table analytics.post (
        company_id uuid not null,
        channel_id uuid not null,
        external_id text collate "C" not null,
        post_id uuid,
        delivery_id uuid,
        published_at timestamptz not null,
        content_type text,
        excerpt text,
        url text,
        has_spiked boolean not null default false,
        ${ACTIVITY},
        primary key (channel_id, external_id)
      );
      -- No index starts with company_id: the planner could then read a whole company for one page.
      create index on analytics.post (post_id) where post_id is not null;
      create index on analytics.post (delivery_id) where delivery_id is not null;
      create index on analytics.post (channel_id, published_at);

      create table analytics.snapshot (
        id uuid primary key,
        company_id uuid not null,
        post_id uuid not null,
        delivery_id uuid not null,
        occasion text not null,
        ${ACTIVITY}
      );
      create index on analytics.snapshot (post_id);
      create index on analytics.snapshot (delivery_id);
      create unique index on analytics.snapshot (delivery_id, occasion) where occasion <> 'ON_DEMAND';

      create table analytics.account_day (
        company_id uuid not null,
        channel_id uuid not null,
        date date not null,
        platform text not null,
        followers double precision,
        following double precision,
        platform_metrics jsonb not null,
        ${ACTIVITY},
        primary key (channel_id, date)
      );

      create table analytics.daily_collection (
        channel_id uuid primary key,
        company_id uuid not null,
        collected_through date,
        last_run_at timestamptz not null,
        resumes_at timestamptz,
        warnings jsonb not null
      );

      create table analytics.backfill (
        id uuid primary key,
        company_id uuid not null,
        channel_id uuid not null,
        first_day date not null,
        last_day date not null,
        status text not null default 'RUNNING',
        days_done integer not null default 0,
        post_count integer not null,
        posts_done integer not null default 0,
        last_delivery_id uuid,
        resumes_at timestamptz,
        warnings jsonb not null,
        failure text,
        created_at timestamptz not null default now(),
        ended_at timestamptz
      );
      create index on analytics.backfill (company_id, id);
      create unique index on analytics.backfill (channel_id) where ended_at is null;

      create table analytics.best_times (
        company_id uuid not null,
        platform text not null,
        time_zone text not null,
        slots jsonb not null,
        is_simulated boolean not null,
        collected_at timestamptz,
        computed_at timestamptz not null,
        primary key (company_id, platform, time_zone)
      );
    `);
  }
}
