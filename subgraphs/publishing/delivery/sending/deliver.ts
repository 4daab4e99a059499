import { enqueueAll, FairShares } from '#shared/jobs';
import { type Context, defineService } from '#shared/runtime';
import { deliveryMetricsService } from '../delivery-metrics.js';
import { DELIVERY_LANE, deliveryRequest } from '../delivery-schedule.js';
import type { Next } from '../delivery-state.js';
import { nextChanceOf } from './claim.cross-company.js';
import { deliveryBatchesService } from './delivery-batches.js';
import { DeliveryRun } from './delivery-run.js';
import { LeaseLost } from './lease.js';
import { lookUpStep } from './look-up-step.js';
import { wait } from './next-move.js';
import { sendStep } from './send-step.js';
import { backoffMs, fromNow } from './timing.js';

export const deliverySharesService = defineService(
  'delivery shares',
  () => new FairShares(DELIVERY_LANE.concurrency),
);

/** One attempt at one delivery: claim, work through its steps, record. docs/api/delivery.md has the protocol. */
export async function deliver(
  context: Context,
  { deliveryId }: { deliveryId: string },
): Promise<void> {
  const { db } = context;
  const claim = await context.use(deliveryBatchesService).claims.add({
    id: deliveryId,
    companyId: db.companyId,
  });
  if (!claim) {
    const nextChance = await nextChanceOf(db, deliveryId);
    if (nextChance) await enqueueAll(db, [deliveryRequest(deliveryId, nextChance)]);
    return;
  }

  const run = new DeliveryRun(context, claim);
  try {
    const holders = [`host:${run.link.host}`, `company:${db.companyId}`];
    const next =
      (await context.use(deliverySharesService).run(holders, () => advance(run))) ??
      wait(run, 'BUSY', fromNow(backoffMs(2)));
    // A post that has not begun can still be edited, so its content is not fixed yet.
    const hasNotBegun =
      claim.isHeld && claim.steps.length === 0 && next.kind === 'wait' && !run.progress.doubtUntil;
    await run.lease.release(hasNotBegun ? { ...run.progress, steps: [] } : run.progress, next);
    count(run, next);
  } catch (thrown) {
    if (!(thrown instanceof LeaseLost)) throw thrown;
    context.log.warn(
      { deliveryId },
      'Lost the lease on a delivery, and left it to its new holder.',
    );
  } finally {
    run.lease.stopRenewing();
  }
}

async function advance(run: DeliveryRun): Promise<Next> {
  while (run.stepIndex >= 0) {
    const { stepIndex } = run;
    const afterLooking = run.progress.doubtUntil ? await lookUpStep(run) : null;
    const next = afterLooking ?? (run.stepIndex === stepIndex ? await sendStep(run) : null);
    if (next) return next;
  }
  return { kind: 'end', status: 'PUBLISHED', warning: null };
}

function count({ context, claim }: DeliveryRun, next: Next): void {
  const { outcomes, waits, lateness } = context.use(deliveryMetricsService);
  const { platform } = claim.channel;
  if (next.kind === 'wait') {
    waits.inc({ platform, reason: next.reason });
    return;
  }
  outcomes.inc({ platform, status: next.status });
  if (next.status === 'PUBLISHED')
    lateness.observe({ platform }, (Date.now() - claim.dueAt.getTime()) / 1000);
}
