import { isDeepStrictEqual } from 'node:util';
import { ok, type Result } from 'neverthrow';
import { z } from 'zod';
import { COMPANY, type Database, sql } from '#shared/database';
import { defineJob, enqueue } from '#shared/jobs';
import type { Context } from '#shared/runtime';
import { changeAccess, type RecordChange } from '../access/change-access.js';
import { findById } from '../access/stored-records.js';
import { CompanyEntity } from '../identity/companies/company.entity.js';
import { moveCompany } from '../packages/assign-package.js';
import { PackageEntity } from '../packages/package.entity.js';
import type { SubscriptionReport } from './lemon-squeezy.js';
import { withReport } from './subscription.js';
import { findSubscription, storeSubscription } from './subscriptions.cross-company.js';

/** Ends a cancelled subscription on time, in case the provider's last word never arrives. */
export const endSubscriptionJob = defineJob('end-subscription', z.object({ id: z.string() }));

export type ReportOutcome = 'APPLIED' | 'ALREADY_KNOWN' | 'UNKNOWN_COMPANY' | 'UNKNOWN_VARIANT';

export function applyReport(
  context: Context,
  { id, companyId, variantId, standing, endsAt, changedAt }: SubscriptionReport,
): Promise<Result<ReportOutcome, never>> {
  return changeAccess(context, async (tx, record): Promise<Result<ReportOutcome, never>> => {
    const company = companyId === null ? null : await findById(tx, CompanyEntity, companyId);
    const bought = await tx.em.findOne(PackageEntity, { variantId });
    const known = await findSubscription(tx, id);
    const subscription = withReport(known, {
      id,
      companyId: company?.id ?? null,
      packageId: bought?.id ?? null,
      standing,
      endsAt,
      changedAt,
    });
    await storeSubscription(tx, subscription);
    if (subscription.companyId === null) return ok('UNKNOWN_COMPANY');
    if (subscription.packageId === null) return ok('UNKNOWN_VARIANT');
    if (isDeepStrictEqual(subscription, known)) return ok('ALREADY_KNOWN');

    const companyTx = tx.forCompany(subscription.companyId);
    await followSubscriptions(companyTx, record);
    if (subscription.standing === 'ENDING' && subscription.endsAt) {
      await enqueue(companyTx, endSubscriptionJob, { id }, { runAt: subscription.endsAt, key: id });
    }
    return ok(bought ? 'APPLIED' : 'UNKNOWN_VARIANT');
  });
}

export async function endSubscription(context: Context, { id }: { id: string }): Promise<void> {
  await changeAccess(context, async (tx, record) => {
    const hasRunOut = await tx.row(sql`
      select from console.subscription
      where company_id = ${COMPANY} and id = ${id} and standing = 'ENDING' and ends_at <= now()`);
    if (hasRunOut) await followSubscriptions(tx, record);
    return ok();
  });
}

/** Moves the company to the package of its newest paid subscription, or else to the default. */
async function followSubscriptions(tx: Database, record: RecordChange): Promise<void> {
  // Ids are rising numbers. The clock is the database's, which also says when the job is due.
  const paid = await tx.row<{ id: string; name: string }>(sql`
    select p.id, p.name from console.subscription s join console.package p on p.id = s.package_id
    where s.company_id = ${COMPANY}
      and (standing = 'ACTIVE' or (standing = 'ENDING' and ends_at > now()))
    order by length(s.id) desc, s.id desc limit 1`);
  const target = paid ?? (await tx.em.findOneOrFail(PackageEntity, { isDefault: true }));
  await moveCompany(tx, record, tx.companyId, target);
}
