import { z } from 'zod';
import {
  channelExpired,
  channelExpiring,
  deliveryFailed,
  deliveryPublished,
  deliveryUnconfirmed,
  engagementSpiked,
  type EventType,
  type Platform,
  postApproved,
  postMissed,
  postRejected,
  postSubmitted,
  type Role,
} from '#shared/contracts';
import { issue } from '#shared/errors';
import { definitionOf } from '../platforms/index.js';

/** An event as a message for people, in Slack or by email. Every field is plain text. */
export interface Notice {
  tone: 'good' | 'bad' | 'neutral';
  headline: string;
  /** The reason for a failure, or a reviewer's feedback. */
  detail?: string;
  link?: string | null;
  postId?: string;
}

export type Audience = Role | 'AUTHOR';

/** A kind of event that people can be notified of. */
export interface NoticeKind {
  event: EventType;
  /** Who gets an email about it. */
  audience: Audience[];
  describe(data: unknown): Notice;
}

function kind<Data>(
  event: EventType<Data>,
  audience: Audience[],
  describe: (data: Data) => Notice,
): NoticeKind {
  return { event, audience, describe: (data) => describe(event.schema.parse(data)) };
}

const MANAGERS: Audience[] = ['OWNER', 'ADMIN'];
const REVIEWERS: Audience[] = [...MANAGERS, 'REVIEWER'];
const nameOf = (platform: Platform): string => definitionOf(platform).displayName;

export const NOTICE_KINDS: NoticeKind[] = [
  kind(postSubmitted, REVIEWERS, ({ postId }) => ({
    tone: 'neutral',
    headline: 'A post is waiting for approval',
    postId,
  })),
  kind(postApproved, [], ({ postId }) => ({
    tone: 'good',
    headline: 'A post was approved',
    postId,
  })),
  kind(postRejected, ['AUTHOR'], ({ postId, feedback }) => ({
    tone: 'bad',
    headline: 'A post was rejected',
    detail: feedback,
    postId,
  })),
  kind(postMissed, ['AUTHOR', ...REVIEWERS], ({ postId, scheduledAt }) => ({
    tone: 'bad',
    headline: 'A post missed its time',
    detail: `It was due at ${scheduledAt ?? 'an earlier time'}, and had not been approved by then.`,
    postId,
  })),
  kind(deliveryPublished, [], ({ postId, platform, url, warning }) => ({
    tone: 'good',
    headline: `Published on ${nameOf(platform)}`,
    detail: warning?.message,
    link: url,
    postId,
  })),
  kind(deliveryFailed, ['AUTHOR', ...MANAGERS], ({ postId, platform, failure }) => ({
    tone: 'bad',
    headline: `A post failed on ${nameOf(platform)}`,
    detail: failure.message,
    postId,
  })),
  kind(deliveryUnconfirmed, ['AUTHOR', ...MANAGERS], ({ postId, platform, failure }) => ({
    tone: 'bad',
    headline: `A post on ${nameOf(platform)} needs your decision`,
    detail: failure.message,
    postId,
  })),
  kind(channelExpired, MANAGERS, ({ platform, handle, reason }) => ({
    tone: 'bad',
    headline: `${handle} on ${nameOf(platform)} has expired`,
    detail: `${reason} Its posts wait until it is connected again, or until they are too late.`,
  })),
  kind(channelExpiring, MANAGERS, ({ platform, handle, expiresAt }) => ({
    tone: 'bad',
    headline: `${handle} on ${nameOf(platform)} will expire soon`,
    detail: `Crier cannot renew its access, which ends at ${expiresAt}. Connect it again before then.`,
  })),
  kind(engagementSpiked, ['AUTHOR'], ({ postId, platform, engagements, medianEngagements }) => ({
    tone: 'good',
    headline: `A post is taking off on ${nameOf(platform)}`,
    detail: `It has ${engagements} engagements, where the channel's median is ${medianEngagements}.`,
    postId,
  })),
];

export const EVENT_NAMES = NOTICE_KINDS.map(({ event }) => event.type);

export const eventNamesSchema = z
  .array(
    z
      .string()
      .refine(
        (name) => EVENT_NAMES.includes(name),
        issue('UNKNOWN_EVENT', `Choose from ${EVENT_NAMES.join(', ')}.`),
      ),
  )
  .max(100)
  .transform((names) => [...new Set(names)]);
