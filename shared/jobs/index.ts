export * from './event.js';
export { isAnyWorkerAlive } from './heartbeats.js';
export * from './job.js';
export { DELIVERY_CONCURRENCY } from './lane-runner.js';
export type { JobOrigin, Listener, Schedule, Task } from './task.js';
export * from './worker.js';
