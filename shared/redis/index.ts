export * from './connect-redis.js';
export * from './signals.js';
