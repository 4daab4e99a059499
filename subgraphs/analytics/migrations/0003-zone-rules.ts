import { Migration } from '@mikro-orm/migrations';

/** Records the zone rules behind cached best times. '0' sorts before every release of them. */
export class ZoneRules extends Migration {
  override up(): void {
    this.addSql(`alter table analytics.best_times add column zone_rules text not null default '0'`);
  }
}
