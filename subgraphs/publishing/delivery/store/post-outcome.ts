import type { PostTransition } from '../../posts/index.js';
import type { DeliveryStatus } from '../protocol/state.js';

const TRANSITION_TO = {
  PUBLISHING: 'startPublishing',
  PUBLISHED: 'publish',
  PARTIALLY_PUBLISHED: 'publishPartly',
  UNCONFIRMED: 'leaveUnconfirmed',
  FAILED: 'fail',
  CANCELED: 'cancel',
} as const satisfies Record<string, PostTransition>;

/** The status of a post that has begun publishing. */
export function statusOfDeliveries(
  deliveries: readonly DeliveryStatus[],
): keyof typeof TRANSITION_TO {
  if (deliveries.includes('PENDING') || deliveries.includes('SENDING')) return 'PUBLISHING';
  if (deliveries.includes('UNCONFIRMED')) return 'UNCONFIRMED';
  if (deliveries.every((status) => status === 'CANCELED')) return 'CANCELED';
  if (!deliveries.includes('PUBLISHED')) return 'FAILED';
  return deliveries.every((status) => status === 'PUBLISHED') ? 'PUBLISHED' : 'PARTIALLY_PUBLISHED';
}

/** The transition that brings a post in line with its deliveries. */
export function transitionFor(deliveries: readonly DeliveryStatus[]): PostTransition {
  return TRANSITION_TO[statusOfDeliveries(deliveries)];
}
