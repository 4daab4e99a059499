import { err, ok, type Result } from 'neverthrow';
import { EntitlementError, UNLIMITED, type Usage, usageOf } from '#shared/contracts';
import { COMPANY, type Database, type Sql, sql } from '#shared/database';
import { ConflictError } from '#shared/errors';

/** The most that GraphQL's Int can show. */
const MAX_USED = 2 ** 31 - 1;
export const THIS_MONTH = sql`date_trunc('month', now() at time zone 'UTC')::date`;

export interface Consumption {
  feature: string;
  amount: number;
  idempotencyKey?: string | null;
}

/** What the company has consumed this month, by feature. */
export async function readMeters(db: Database): Promise<Map<string, number>> {
  const rows = await db.rows<{ featureId: string; used: number }>(sql`
    select feature_id, used from console.monthly_usage
    where company_id = ${COMPANY} and month = ${THIS_MONTH}`);
  return new Map(rows.map(({ featureId, used }) => [featureId, used]));
}

/** Takes all of the amount or none. Call it in a transaction that an `err` rolls back. */
export async function takeUnits(
  tx: Database,
  consumption: Consumption,
  limit: number,
): Promise<Result<Usage, EntitlementError | ConflictError>> {
  const { feature, amount } = consumption;
  const usedNow = async (): Promise<number> => (await readMeters(tx)).get(feature) ?? 0;

  const earlierAmount = await claimKey(tx, consumption);
  if (earlierAmount === amount) return ok(usageOf(feature, await usedNow(), limit));
  if (earlierAmount !== null) {
    const message = `This idempotencyKey was used for an amount of ${earlierAmount}. Use another.`;
    return err(new ConflictError('IDEMPOTENCY_KEY_REUSED', message));
  }

  // The row's lock queues concurrent callers, and each tests the sum that the last one left.
  const ceiling = limit === UNLIMITED ? MAX_USED : limit;
  const taken = await tx.row<{ used: number }>(sql`
    insert into console.monthly_usage as meter (company_id, month, feature_id, used)
    select ${COMPANY}, ${THIS_MONTH}, ${feature}, ${amount} where ${amount <= ceiling}
    on conflict (company_id, month, feature_id) do update set used = meter.used + excluded.used
      where meter.used <= ${ceiling} - excluded.used
    returning used`);
  return taken
    ? ok(usageOf(feature, taken.used, limit))
    : err(new EntitlementError(feature, usageOf(feature, await usedNow(), ceiling)));
}

/** Returns the amount of an earlier consumption with this key, waiting for one under way. */
async function claimKey(
  tx: Database,
  { feature, amount, idempotencyKey }: Consumption,
): Promise<number | null> {
  if (idempotencyKey == null) return null;
  // The update changes nothing, but returns the row. Only a new row has no xmax.
  const claim = await tx.row<{ amount: number; isNew: boolean }>(sql`
    insert into console.consumption as earlier (company_id, feature_id, idempotency_key, month, amount)
    values (${COMPANY}, ${feature}, ${idempotencyKey}, ${THIS_MONTH}, ${amount})
    on conflict (company_id, feature_id, idempotency_key) do update set amount = earlier.amount
    returning amount, xmax = 0 as is_new`);
  return claim && !claim.isNew ? claim.amount : null;
}

/** Undoes a consumption, once, in the month it was counted in. Returns its amount, if it was there. */
export async function giveBack(db: Database, feature: string, key: string): Promise<number | null> {
  const released = await db.row<{ amount: number }>(sql`
    with released as (${deleteConsumption(feature, key)} returning month, amount)
    update console.monthly_usage meter set used = used - amount from released
    where company_id = ${COMPANY} and feature_id = ${feature} and meter.month = released.month
    returning amount`);
  return released?.amount ?? null;
}

/** Makes a consumption final: `giveBack` no longer finds it. */
export async function settle(db: Database, feature: string, key: string): Promise<void> {
  await db.execute(deleteConsumption(feature, key));
}

function deleteConsumption(feature: string, key: string): Sql {
  return sql`
    delete from console.consumption
    where company_id = ${COMPANY} and feature_id = ${feature} and idempotency_key = ${key}`;
}
