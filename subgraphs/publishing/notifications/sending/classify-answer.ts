import type { Result } from 'neverthrow';
import { toStorableText } from '#shared/errors';
import type { OutboundError, OutboundResponse } from '#shared/http';
import type { DestinationKind } from '../destinations/destination.entity.js';

const [SECOND, MINUTE, HOUR] = [1000, 60_000, 3_600_000];
/**
 * These are the waits between attempts that Standard Webhooks suggests. They add up to about three
 * days.
 */
const RETRY_GAPS_MS = [
  5 * SECOND,
  5 * MINUTE,
  30 * MINUTE,
  ...[2, 5, 10, 14, 20, 24].map((hours) => hours * HOUR),
];
const JITTER = 0.1;
const MAX_RETRY_AFTER_MS = 24 * HOUR;
const MAX_ERROR_LENGTH = 200;

const SLACK_IS_GONE =
  /^(no_service|no_active_hooks|invalid_token|team_disabled|channel_not_found|channel_is_archived|action_prohibited)$/;

export interface SendOutcome {
  httpStatus: number | null;
  /** Null for a success. */
  error: string | null;
  /** Null when there will be no further try. */
  retryInMs: number | null;
  /** The receiver says that it will never accept another request. */
  isGone: boolean;
}

export function classifyAnswer(
  kind: DestinationKind,
  answer: Result<OutboundResponse, OutboundError>,
  earlierTries: number,
  random: () => number = Math.random,
): SendOutcome {
  const gap = RETRY_GAPS_MS[earlierTries];
  const retryInMs = gap === undefined ? null : Math.round(gap * (1 + random() * JITTER));
  if (answer.isErr())
    return { httpStatus: null, error: answer.error.message, retryInMs, isGone: false };

  const { status: httpStatus, headers, body } = answer.value;
  if (httpStatus >= 200 && httpStatus < 300)
    return { httpStatus, error: null, retryInMs: null, isGone: false };

  const said = toStorableText(body.toString('utf8').trim(), MAX_ERROR_LENGTH);
  const error = `The receiver answered ${httpStatus}. ${said}`.trim();
  const isSlack = kind === 'SlackDestination';
  const isGone = httpStatus === 410 || (isSlack && SLACK_IS_GONE.test(said));
  const isFinal =
    isGone || (isSlack && httpStatus >= 400 && httpStatus < 500 && httpStatus !== 429);
  if (isFinal || retryInMs === null) return { httpStatus, error, retryInMs: null, isGone };

  const askedMs = Math.min(Number(headers['retry-after']) * SECOND || 0, MAX_RETRY_AFTER_MS);
  return { httpStatus, error, retryInMs: Math.max(retryInMs, askedMs), isGone };
}
