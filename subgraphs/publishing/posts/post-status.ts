import type { DeliveryStatus } from '../delivery/delivery-state.js';

export const POST_STATUSES = [
  'DRAFT',
  'PENDING_APPROVAL',
  'APPROVED',
  'SCHEDULED',
  'PUBLISHING',
  'PUBLISHED',
  'PARTIALLY_PUBLISHED',
  'UNCONFIRMED',
  'FAILED',
  'CANCELED',
] as const;
export type PostStatus = (typeof POST_STATUSES)[number];

/** Nothing has been sent, so the post can still be edited or canceled. */
export const UNSENT_STATUSES: readonly PostStatus[] = [
  'DRAFT',
  'PENDING_APPROVAL',
  'APPROVED',
  'SCHEDULED',
];

export function isApproved(status: PostStatus): boolean {
  return status === 'APPROVED' || status === 'SCHEDULED';
}

/** Submitted, but not up for approval until a job has made its renditions. */
export function isWaitingForMedia(post: { status: PostStatus; lacksRenditions: boolean }): boolean {
  return post.status === 'PENDING_APPROVAL' && post.lacksRenditions;
}

/** The last moment at which a post that is due at this time may go out. */
export function latestSendTime(dueAt: Date, maxLatenessMinutes: number): Date {
  return new Date(dueAt.getTime() + maxLatenessMinutes * 60_000);
}

/** An approved post is scheduled if it has a time that it can still meet. */
export function statusOnceApproved(
  scheduledAt: Date | null,
  maxLatenessMinutes: number,
  now: Date,
): PostStatus {
  return scheduledAt && now <= latestSendTime(scheduledAt, maxLatenessMinutes)
    ? 'SCHEDULED'
    : 'APPROVED';
}

/** The status of a post that has begun publishing. */
export function statusOfDeliveries(deliveries: readonly DeliveryStatus[]): PostStatus {
  if (deliveries.includes('PENDING') || deliveries.includes('SENDING')) return 'PUBLISHING';
  if (deliveries.includes('UNCONFIRMED')) return 'UNCONFIRMED';
  if (!deliveries.includes('PUBLISHED')) return 'FAILED';
  return deliveries.every((status) => status === 'PUBLISHED') ? 'PUBLISHED' : 'PARTIALLY_PUBLISHED';
}
