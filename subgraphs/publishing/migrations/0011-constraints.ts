import { Migration } from '@mikro-orm/migrations';

/** Checks the status columns, and puts the company into every foreign key. */
export class Constraints extends Migration {
  override up(): void {
    this.addSql(`
      alter table publishing.settings
        add check (approval_policy in ('NONE', 'ANY_REVIEWER', 'ANOTHER_REVIEWER'));
      alter table publishing.channel add check (status in ('ACTIVE', 'EXPIRED', 'DISCONNECTED'));
      alter table publishing.post add check (status in (
        'DRAFT', 'PENDING_APPROVAL', 'APPROVED', 'SCHEDULED', 'PUBLISHING', 'PUBLISHED',
        'PARTIALLY_PUBLISHED', 'UNCONFIRMED', 'FAILED', 'CANCELED'));
      alter table publishing.delivery
        add check (status in ('PENDING', 'SENDING', 'PUBLISHED', 'UNCONFIRMED', 'FAILED', 'CANCELED')),
        add check (wait_reason in (
          'BACKOFF', 'RATE_LIMIT', 'BREAKER', 'BUSY', 'PROCESSING', 'SETTLING', 'PAUSED', 'CHANNEL_EXPIRED'));
      alter table publishing.dead_letter add check (resolution in ('RETRIED', 'CONFIRMED', 'DISMISSED'));
      alter table publishing.destination add check (kind in ('Webhook', 'SlackDestination'));
      alter table publishing.notification add check (status in ('PENDING', 'DELIVERED', 'FAILED'));
      alter table publishing.post_import_row
        add check (status in ('READY', 'IMPORTED', 'ALREADY_IMPORTED', 'REFUSED')),
        add check (becomes in ('DATED', 'QUEUED', 'DRAFT'));

      -- A foreign key needs a unique key to point to. These five replace a plain index.
      drop index publishing.post_company_id_id_idx, publishing.queue_company_id_id_idx,
        publishing.media_company_id_id_idx, publishing.post_import_company_id_id_idx,
        publishing.destination_company_id_idx;
      alter table publishing.post add unique (company_id, id);
      alter table publishing.queue add unique (company_id, id);
      alter table publishing.media add unique (company_id, id);
      alter table publishing.post_import add unique (company_id, id);
      alter table publishing.destination add unique (company_id, id);
      -- Here the company comes second, so that the planner never reads a whole company through them.
      alter table publishing.channel add unique (id, company_id);
      alter table publishing.delivery add unique (id, company_id);
      alter table publishing.file add unique (name, company_id);

      alter table publishing.delivery
        drop constraint delivery_post_id_fkey,
        drop constraint delivery_channel_id_fkey,
        add foreign key (company_id, post_id) references publishing.post (company_id, id) on delete cascade,
        add foreign key (company_id, channel_id) references publishing.channel (company_id, id);
      alter table publishing.dead_letter
        drop constraint dead_letter_post_id_fkey,
        drop constraint dead_letter_delivery_id_fkey,
        add foreign key (company_id, post_id) references publishing.post (company_id, id) on delete cascade,
        add foreign key (company_id, delivery_id) references publishing.delivery (company_id, id) on delete cascade;
      alter table publishing.notification
        drop constraint notification_destination_id_fkey,
        add foreign key (company_id, destination_id)
          references publishing.destination (company_id, id) on delete cascade;
      alter table publishing.queue_item
        drop constraint queue_item_queue_id_fkey,
        drop constraint queue_item_post_id_fkey,
        add foreign key (company_id, queue_id) references publishing.queue (company_id, id) on delete cascade,
        add foreign key (company_id, post_id) references publishing.post (company_id, id) on delete cascade;
      alter table publishing.post_import
        drop constraint post_import_queue_id_fkey,
        add foreign key (company_id, queue_id)
          references publishing.queue (company_id, id) on delete set null (queue_id);
      alter table publishing.post_import_row
        drop constraint post_import_row_import_id_fkey,
        drop constraint post_import_row_post_id_fkey,
        add foreign key (company_id, import_id) references publishing.post_import (company_id, id) on delete cascade,
        add foreign key (company_id, post_id)
          references publishing.post (company_id, id) on delete set null (post_id);
      alter table publishing.imported_post
        drop constraint imported_post_post_id_fkey,
        add foreign key (company_id, post_id) references publishing.post (company_id, id) on delete cascade,
        add foreign key (company_id, channel_id) references publishing.channel (company_id, id);
      alter table publishing.upload
        drop constraint upload_file_fkey,
        add foreign key (company_id, file) references publishing.file (company_id, name);
      alter table publishing.media
        drop constraint media_file_fkey,
        drop constraint media_thumbnail_file_fkey,
        add foreign key (company_id, file) references publishing.file (company_id, name),
        add foreign key (company_id, thumbnail_file) references publishing.file (company_id, name);
      alter table publishing.rendition
        drop constraint rendition_media_id_fkey,
        drop constraint rendition_file_fkey,
        add foreign key (company_id, media_id) references publishing.media (company_id, id) on delete cascade,
        add foreign key (company_id, file) references publishing.file (company_id, name);
    `);
  }
}
