import { type Database, sql } from '#shared/database';
import type { Subscription } from './subscription.js';

// A webhook names its subscription, and often no company.

export function findSubscription(db: Database, id: string): Promise<Subscription | null> {
  return db.acrossCompanies.row(sql`select * from console.subscription where id = ${id}`);
}

export async function storeSubscription(tx: Database, subscription: Subscription): Promise<void> {
  const { id, companyId, packageId, standing, endsAt, changedAt } = subscription;
  await tx.acrossCompanies.execute(sql`
    insert into console.subscription (id, company_id, package_id, standing, ends_at, changed_at)
    values (${id}, ${companyId}, ${packageId}, ${standing}, ${endsAt}, ${changedAt})
    on conflict (id) do update set company_id = excluded.company_id,
      package_id = excluded.package_id, standing = excluded.standing,
      ends_at = excluded.ends_at, changed_at = excluded.changed_at`);
}
