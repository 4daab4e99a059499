export * from './event.js';
export * from './fair-shares.js';
export { isAnyWorkerAlive } from './heartbeats.js';
export * from './job.js';
export { concurrencyOf } from './lane-runner.js';
export type { JobOrigin, Listener, Schedule, Task } from './task.js';
export * from './worker.js';
