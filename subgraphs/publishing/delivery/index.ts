import { afterRestore } from '#shared/contracts';
import { onCall, onJob } from '#shared/runtime';
import type { PublishingFeature } from '../services.js';
import { DeadLetterResolver } from './dead-letters/dead-letter.resolver.js';
import { deliverJob } from './delivery-schedule.js';
import { deliveryById } from './delivery.queries.js';
import { DeliveryResolver } from './delivery.resolver.js';
import { distrustRestoredState } from './recovery/after-restore.cross-company.js';
import { sweepDeliveries, sweepJob } from './recovery/sweep.cross-company.js';
import { deliver } from './sending/deliver.js';

export const delivery: PublishingFeature = {
  resolvers: [DeliveryResolver, DeadLetterResolver],
  references: { Delivery: deliveryById },
  jobs: [onJob(deliverJob, deliver), onJob(sweepJob, sweepDeliveries, { cron: '* * * * *' })],
  answers: [onCall(afterRestore, distrustRestoredState)],
};
