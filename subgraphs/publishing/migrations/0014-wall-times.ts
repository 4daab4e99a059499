import { Migration } from '@mikro-orm/migrations';

/** Keeps the wall time that a post was given, and the zone rules that made an instant of it. */
export class WallTimes extends Migration {
  override up(): void {
    this.addSql(`
      alter table publishing.post
        add column local_time text,
        add column zone_rules text collate "C",
        add check (local_time is null or (zone_rules is not null and scheduled_at is not null));
      create index on publishing.post (scheduled_at, zone_rules) where zone_rules is not null;

      alter table publishing.post_import_row add column wall_time jsonb;

      -- 0.1.0 placed queue items by Node's rules, of a release that it did not record.
      -- '0' sorts before every release, so these items are checked against their slots.
      update publishing.post set zone_rules = '0'
      from publishing.queue_item item
      where item.post_id = post.id and item.occurrence_at = post.scheduled_at and post.scheduled_at > now();
    `);
  }
}
