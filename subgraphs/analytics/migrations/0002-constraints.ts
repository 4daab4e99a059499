import { Migration } from '@mikro-orm/migrations';

/** Checks the status columns. `platform` has no check, so that a new platform needs no migration. */
export class Constraints extends Migration {
  override up(): void {
    this.addSql(`
      alter table analytics.post add check (content_type in ('TEXT', 'LINK', 'IMAGE', 'VIDEO'));
      alter table analytics.snapshot
        add check (occasion in ('AFTER_1_HOUR', 'AFTER_24_HOURS', 'AFTER_7_DAYS', 'ON_DEMAND'));
      alter table analytics.backfill
        add check (status in ('RUNNING', 'WAITING', 'DONE', 'FAILED', 'CANCELED'));
    `);
  }
}
