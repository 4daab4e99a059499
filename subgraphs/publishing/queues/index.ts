import { type Feature, onJob } from '#shared/runtime';
import { CalendarResolver } from './calendar/calendar.resolver.js';
import { findOverdueItems, findOverdueJob } from './find-overdue.cross-company.js';
import { QueueItemResolver, QueueOfPostResolver } from './queue-item.resolver.js';
import { QueueEntity } from './queue.entity.js';
import { QueueResolver } from './queue.resolver.js';
import { rollForward, rollForwardJob } from './roll-forward.js';

export { holdQueue, insertItem } from './locked-queue.js';
export { checkRoom } from './queue-room.js';
export { queueById } from './queue.queries.js';
export { rollForward } from './roll-forward.js';

export const queues: Feature = {
  entities: [QueueEntity],
  resolvers: [QueueResolver, QueueItemResolver, QueueOfPostResolver, CalendarResolver],
  jobs: [
    onJob(findOverdueJob, findOverdueItems, { cron: '* * * * *' }),
    onJob(rollForwardJob, rollForward),
  ],
};
