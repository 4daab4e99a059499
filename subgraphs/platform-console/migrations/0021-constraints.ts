import { Migration } from '@mikro-orm/migrations';

/** Checks the status-like columns, and puts the company into the one link between company tables. */
export class Constraints extends Migration {
  override up(): void {
    this.addSql(`
      alter table console.account_token add check (purpose in ('passwordReset', 'emailVerification'));
      alter table console.membership add check (role in ('OWNER', 'ADMIN', 'REVIEWER', 'EDITOR', 'VIEWER'));
      alter table console.invitation add check (role in ('OWNER', 'ADMIN', 'REVIEWER', 'EDITOR', 'VIEWER'));
      alter table console.segment add check (rule_operator in ('AND', 'OR'));
      alter table console.feature_flag
        add check (type in ('BOOLEAN', 'STRING', 'NUMBER', 'JSON')),
        add check (status in ('DEVELOPMENT', 'ACTIVE', 'DEPRECATED')),
        add check (audience in ('EVERYONE', 'TARGETED'));
      alter table console.package add check ("interval" in ('MONTH', 'YEAR'));
      alter table console.entitlement_feature add check (type in ('BOOLEAN', 'NUMBER'));
      alter table console.subscription rename column standing to status;
      alter table console.subscription add check (status in ('ACTIVE', 'ENDING', 'ENDED'));
      alter table console.persisted_operation add check (type in ('query', 'mutation'));

      -- A foreign key needs a unique key to point to. This one replaces a plain index.
      drop index console.operation_manifest_company_id_id_idx;
      alter table console.operation_manifest add unique (company_id, id);
      -- PostgreSQL skips this key where the company is null, so the key on manifest_id alone stays.
      alter table console.persisted_operation
        add foreign key (company_id, manifest_id) references console.operation_manifest (company_id, id);
    `);
  }
}
