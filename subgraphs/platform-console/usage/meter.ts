import { err, ok, type Result } from 'neverthrow';
import { EntitlementError, UNLIMITED, type Usage, usageOf } from '#shared/contracts';
import type { Database } from '#shared/database';
import { ConflictError } from '#shared/errors';
import { addToMeter, claimKey, readMeters } from './meter.store.js';

/** An unlimited meter stops here, because GraphQL's Int cannot show more. */
const MAX_USED = 2 ** 31 - 1;

export interface Consumption {
  feature: string;
  amount: number;
  idempotencyKey?: string | null;
}

/**
 * Consumes all of the amount or none of it. Call it in a transaction that an `err` rolls back.
 *
 * Two things could go wrong. Concurrent callers could each read the meter, see room, and together
 * pass the limit. So `addToMeter` tests and adds in one statement: the row's lock makes callers wait
 * for each other, and each tests the sum that the one before it left. And a client that retries
 * could be counted twice. So the idempotency key is stored first, and a retry waits on that row until
 * the first call ends. If the meter has no room, the rollback removes the key again, and the client
 * can use the same key later.
 */
export async function consumeUnits(
  tx: Database,
  { feature, amount, idempotencyKey }: Consumption,
  limit: number,
): Promise<Result<Usage, EntitlementError | ConflictError>> {
  const usedNow = async (): Promise<number> => (await readMeters(tx)).get(feature) ?? 0;

  const earlierAmount =
    idempotencyKey == null ? null : await claimKey(tx, feature, idempotencyKey, amount);
  if (earlierAmount === amount) return ok(usageOf(feature, await usedNow(), limit));
  if (earlierAmount !== null) {
    const message = `This idempotencyKey was used for an amount of ${earlierAmount}. Use another.`;
    return err(new ConflictError('IDEMPOTENCY_KEY_REUSED', message));
  }

  const ceiling = limit === UNLIMITED ? MAX_USED : limit;
  const used = await addToMeter(tx, feature, amount, ceiling);
  return used === null
    ? err(new EntitlementError(feature, usageOf(feature, await usedNow(), ceiling)))
    : ok(usageOf(feature, used, limit));
}
