import { afterRestore } from '#shared/contracts';
import { type Feature, onCall, onJob } from '#shared/runtime';
import { breakersService, connectionWatchers } from '../channels/index.js';
import { mediaUsers } from '../media/index.js';
import { postDeliveries } from '../posts/index.js';
import { settingsWatchers } from '../settings/index.js';
import { DeadLetterEntity } from './dead-letters/dead-letter.entity.js';
import { whyDeadLetterNeedsMedia } from './dead-letters/dead-letter.queries.js';
import { DeadLetterResolver } from './dead-letters/dead-letter.resolver.js';
import { deliveryMetricsService } from './delivery-metrics.js';
import { deliverJob } from './delivery-schedule.js';
import { DeliveryEntity } from './delivery.entity.js';
import { deliveryById } from './delivery.queries.js';
import { DeliveryResolver, PostDeliveriesResolver } from './delivery.resolver.js';
import { distrustRestoredState } from './recovery/after-restore.cross-company.js';
import { sweepDeliveries, sweepJob } from './recovery/sweep.cross-company.js';
import { deliver, deliverySharesService } from './sending/deliver.js';
import { deliveryBatchesService } from './sending/delivery-batches.js';
import { unsentDeliveries, wakeHeldDeliveries } from './unsent-deliveries.store.js';

export { DeliveryEntity } from './delivery.entity.js';
export { attachmentsOfDelivery, deliveriesOfPost } from './delivery.queries.js';

export const delivery: Feature = {
  needs: [breakersService, deliveryBatchesService, deliveryMetricsService, deliverySharesService],
  entities: [DeliveryEntity, DeadLetterEntity],
  resolvers: [DeliveryResolver, PostDeliveriesResolver, DeadLetterResolver],
  references: { Delivery: deliveryById },
  jobs: [onJob(deliverJob, deliver), onJob(sweepJob, sweepDeliveries, { cron: '* * * * *' })],
  answers: [onCall(afterRestore, distrustRestoredState)],
  extensions: [
    postDeliveries.implementedBy(unsentDeliveries),
    mediaUsers.implementedBy(whyDeadLetterNeedsMedia),
    connectionWatchers.implementedBy(wakeHeldDeliveries),
    settingsWatchers.implementedBy(wakeHeldDeliveries),
  ],
};
