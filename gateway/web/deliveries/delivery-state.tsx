import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type {
  DeliveryProgressFragment,
  DeliveryStatus,
  DeliveryWaitReason,
} from '../api/generated.js';
import { Note, OutsideLink, type Status, Time } from '../ui/text.js';

export const DELIVERY_STATUSES: Record<DeliveryStatus, Status> = {
  PENDING: { label: 'Waiting', color: 'gray' },
  SENDING: { label: 'Sending', color: 'indigo' },
  PUBLISHED: { label: 'Published', color: 'teal' },
  UNCONFIRMED: { label: 'Unconfirmed', color: 'orange' },
  FAILED: { label: 'Failed', color: 'red' },
  CANCELED: { label: 'Canceled', color: 'gray' },
};

const WAIT_REASONS: Record<DeliveryWaitReason, string> = {
  BACKOFF: 'The last try failed in a way that may pass.',
  BREAKER: 'The platform keeps failing, and is being left alone for a moment.',
  BUSY: 'Other posts are going out first.',
  CHANNEL_EXPIRED: 'Its channel must be connected again.',
  PAUSED: 'Publishing is paused.',
  PROCESSING: 'The platform is working on it.',
  RATE_LIMIT: "The account has used up the platform's allowance.",
  SETTLING: 'A call got no answer, and may still land.',
};

/** Shows a delivery's status and its reason in words. */
export function DeliveryStory({ delivery }: { delivery: DeliveryProgressFragment }): ReactNode {
  const { publishedAt, url, failure, warning, waitReason, nextAttemptAt } = delivery;
  if (!publishedAt && !failure && !waitReason) return null;
  return (
    <Stack gap={2}>
      {publishedAt && (
        <Text size="sm" c="dimmed">
          <Time at={publishedAt} /> {url && <OutsideLink to={url}>See it live</OutsideLink>}
        </Text>
      )}
      {failure && (
        <Text size="sm" c="red">
          {failure.message}
        </Text>
      )}
      {warning && (
        <Text size="sm" c="orange">
          {warning.message}
        </Text>
      )}
      {waitReason && <Text size="sm">{WAIT_REASONS[waitReason]}</Text>}
      {waitReason && nextAttemptAt && (
        <Note>
          Next try: <Time at={nextAttemptAt} />
        </Note>
      )}
    </Stack>
  );
}
