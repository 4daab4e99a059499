import { type Feature, onJob } from '#shared/runtime';
import { CalendarResolver } from './calendar/calendar.resolver.js';
import { QueueItemEntity } from './items/queue-item.entity.js';
import { QueueItemResolver, QueueOfPostResolver } from './items/queue-item.resolver.js';
import {
  findOverdueItems,
  findOverdueJob,
  rollForward,
  rollForwardJob,
} from './items/roll-forward.js';
import { QueueEntity } from './queue.entity.js';
import { QueueResolver } from './queue.resolver.js';

export { followZoneRulesInQueue } from './items/follow-zone-rules.js';
export { checkCapacity, queueReservations } from './items/queue-capacity.js';
export { QueueItemEntity } from './items/queue-item.entity.js';
export { insertItem, shareLockQueue } from './items/queue-item.store.js';
export { rollForward } from './items/roll-forward.js';
export { QueueEntity } from './queue.entity.js';
export { queueById } from './queue.queries.js';

export const queues: Feature = {
  entities: [QueueEntity, QueueItemEntity],
  resolvers: [QueueResolver, QueueItemResolver, QueueOfPostResolver, CalendarResolver],
  jobs: [
    onJob(findOverdueJob, findOverdueItems, { cron: '* * * * *' }),
    onJob(rollForwardJob, rollForward),
  ],
};
