import { Redis } from 'ioredis';
import type { Logger } from '#shared/logging';

const COMMAND_TIMEOUT_MS = 500;

/** A client that fails fast while Redis is away, since nothing in Crier may wait for it. */
export function connectRedis(url: string, log: Logger): Redis {
  const redis = new Redis(url, {
    enableOfflineQueue: false,
    maxRetriesPerRequest: 0,
    commandTimeout: COMMAND_TIMEOUT_MS,
    autoResubscribe: false,
  });
  let isKnownDown = false;
  redis.on('ready', () => (isKnownDown = false));
  redis.on('error', (error) => {
    if (!isKnownDown) log.warn({ err: error }, 'Redis is away. Carrying on without it.');
    isKnownDown = true;
  });
  return redis;
}
