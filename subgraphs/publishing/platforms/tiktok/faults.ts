import { z } from 'zod';
import type { OutboundResponse } from '#shared/http';
import { type Fault, fault } from '../fault.js';
import { faultOfStatus, readJson } from '../platform-http.js';
import { mediaRejected } from '../saved-uploads.js';

export const SCOPE_MISSING = 'SCOPE_MISSING';
export const POSTING_CAP = 'POSTING_CAP';
/** TikTok does not say when a daily cap lifts. */
const CAP_WAIT_MS = 3_600_000;

const envelope = z.object({
  error: z.object({ code: z.string(), message: z.string().optional() }),
});

/** Null for a success. The code decides, as caps and bans come with HTTP 200. */
export function faultOfAnswer(response: OutboundResponse): Fault | null {
  const error = readJson(response, envelope).unwrapOr(null)?.error;
  const isSuccess = response.status < 300;
  if (!error || error.code === 'ok') {
    return isSuccess ? null : faultOfStatus(response, `TikTok answered HTTP ${response.status}.`);
  }

  const message = `TikTok answered: ${error.message ?? ''} (${error.code})`;
  if (error.code === 'internal_error' || response.status >= 500) {
    return fault('unknown', 'PLATFORM_FAULT', message);
  }
  if (error.code === 'rate_limit_exceeded') {
    return faultOfStatus({ ...response, status: 429 }, message);
  }
  return (
    faultOfReason(error.code, message) ??
    (isSuccess ? fault('rejected', 'REJECTED', message) : faultOfStatus(response, message))
  );
}

/** For a post that TikTok took and then gave up, which is certainly not live. */
export function faultOfFailedPost(reason: string): Fault {
  const message = `TikTok gave the post up (${reason}).`;
  if (['internal', 'video_pull_failed', 'photo_pull_failed'].includes(reason)) {
    return fault('unavailable', 'PROCESSING_FAILED', message);
  }
  if (reason.endsWith('_check_failed')) return mediaRejected(`${message} Replace the file.`);
  return faultOfReason(reason, message) ?? fault('rejected', 'REJECTED', message);
}

/** Without the scope to publish, a channel is of no use. Any other costs only its feature. */
export function expireOnMissingScope(problem: Fault): Fault {
  return problem.code === SCOPE_MISSING ? { ...problem, kind: 'unauthorized' } : problem;
}

/** Error codes and fail reasons share these. */
function faultOfReason(reason: string, message: string): Fault | null {
  switch (reason) {
    case 'access_token_invalid':
    case 'auth_removed':
      return fault('unauthorized', 'TOKEN_REFUSED', message);
    case 'scope_not_authorized':
    case 'scope_permission_missed':
      return fault('rejected', SCOPE_MISSING, `Reconnect and allow every permission. ${message}`);
    case 'spam_risk_too_many_posts':
    case 'spam_risk_too_many_pending_share':
    case 'reached_active_user_cap':
      return fault('rate-limited', POSTING_CAP, message, new Date(Date.now() + CAP_WAIT_MS));
    case 'url_ownership_unverified':
      return fault(
        'rejected',
        'DOMAIN_UNVERIFIED',
        `The operator must verify CRIER_PUBLIC_URL for the app at TikTok. ${message}`,
      );
    case 'unaudited_client_can_only_post_to_private_accounts':
      return fault(
        'rejected',
        'APP_UNAUDITED',
        `Until TikTok has audited the app, it can post only to private accounts. ${message}`,
      );
    default:
      return null;
  }
}
