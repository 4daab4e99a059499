import type { Database } from '#shared/database';
import { SubscriptionEntity } from './subscription.entity.js';
import type { Subscription } from './subscription.js';

// A webhook always names its subscription, but it often names no company.

/** Returns a plain object, so that it can be compared with the subscription that a report gives. */
export async function findSubscription(tx: Database, id: string): Promise<Subscription | null> {
  const stored = await tx.acrossCompanies.em.findOne(SubscriptionEntity, { id });
  if (!stored) return null;
  const { companyId, packageId, status, endsAt, changedAt } = stored;
  return { id, companyId, packageId, status, endsAt, changedAt };
}

/**
 * Call it inside `changeAccess`, whose lock keeps two webhooks from inserting the same
 * subscription.
 */
export async function storeSubscription(
  tx: Database,
  subscription: Subscription,
  { isNew }: { isNew: boolean },
): Promise<void> {
  const { em } = tx.acrossCompanies;
  if (isNew) await em.insert(SubscriptionEntity, { ...subscription });
  else await em.nativeUpdate(SubscriptionEntity, { id: subscription.id }, { ...subscription });
}
