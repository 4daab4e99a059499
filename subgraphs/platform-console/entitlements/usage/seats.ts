import { ENFORCED_FEATURES, EntitlementError, UNLIMITED, usageOf } from '#shared/contracts';
import { COMPANY, type Database, sql } from '#shared/database';
import { required } from '#shared/errors';

/** One statement, so that an invitation that is being accepted counts exactly once. */
export async function countSeats(db: Database): Promise<number> {
  const row = await db.row<{ seats: number }>(sql`
    select (select count(*) from console.membership where company_id = ${COMPANY})
      + (select count(*) from console.invitation
         where company_id = ${COMPANY} and expires_at > now()) as seats`);
  return required(row, 'a count').seats;
}

/** Why the company may not take one more seat, if so. Call it under the lock on its members. */
export async function refusalOfSeat(
  tx: Database,
  { isAllowed, limit }: { isAllowed: boolean; limit: number },
): Promise<EntitlementError | null> {
  const feature = ENFORCED_FEATURES.members;
  if (!isAllowed) return new EntitlementError(feature);
  if (limit === UNLIMITED) return null;
  const seats = await countSeats(tx);
  return seats < limit ? null : new EntitlementError(feature, usageOf(feature, seats, limit));
}
