import { type Platform, PlatformError } from '#shared/contracts';
import { TimeoutError } from '#shared/errors';
import type { Fault } from './fault.js';

/** For a call that a client is waiting on, such as connecting a channel. */
export function errorOfFault(
  platform: Platform,
  { kind, code, message }: Fault,
): PlatformError | TimeoutError {
  if (code === 'TIMEOUT') return new TimeoutError(message);
  return new PlatformError(message, {
    platform,
    retryable: kind !== 'rejected' && kind !== 'unauthorized',
  });
}
