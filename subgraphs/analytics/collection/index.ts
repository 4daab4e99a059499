import { deliveryPublished } from '#shared/contracts';
import { type Feature, onEvent, onJob } from '#shared/runtime';
import { DAY_MS } from '../days.js';
import { ChannelMetricsResolver } from './accounts/channel-metrics.resolver.js';
import {
  collectDays,
  collectDaysJob,
  dailyRunJob,
  MAX_CATCH_UP_DAYS,
  startDailyRun,
} from './accounts/daily-run.js';
import { BackfillResolver } from './backfill/backfill.resolver.js';
import { backfillJob, runBackfill } from './backfill/run-backfill.js';
import { HistoryResolver } from './history/history.resolver.js';
import { DeliveryMetricsResolver, PostMetricsResolver } from './posts/post-metrics.resolver.js';
import {
  scheduleSnapshots,
  snapshotJob,
  takeScheduledSnapshot,
} from './posts/scheduled-snapshots.js';

/** Costs no statement, and shows nothing: each added field reads within the caller's company. */
const byIdAlone = (_: unknown, id: string): { id: string } => ({ id });

export const collection: Feature = {
  resolvers: [
    PostMetricsResolver,
    DeliveryMetricsResolver,
    ChannelMetricsResolver,
    BackfillResolver,
    HistoryResolver,
  ],
  references: { Post: byIdAlone, Delivery: byIdAlone, Channel: byIdAlone },
  listeners: [onEvent(deliveryPublished, scheduleSnapshots)],
  jobs: [
    onJob(snapshotJob, takeScheduledSnapshot),
    onJob(dailyRunJob, startDailyRun, { cron: '0 2 * * *', catchUpMs: MAX_CATCH_UP_DAYS * DAY_MS }),
    onJob(collectDaysJob, collectDays),
    onJob(backfillJob, runBackfill),
  ],
};
