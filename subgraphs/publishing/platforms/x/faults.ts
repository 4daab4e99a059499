import { z } from 'zod';
import type { OutboundResponse } from '#shared/http';
import { type Fault, fault } from '../adapter-interface/fault.js';
import { faultOfStatus, readJson, unexplainedRefusal } from '../adapter-toolkit/platform-http.js';

const LIMIT_HEADERS = ['x-rate-limit', 'x-user-limit-24hour', 'x-app-limit-24hour'];

const problemDetails = z.object({
  type: z.string().optional(),
  title: z.string().optional(),
  detail: z.string().optional(),
  message: z.string().optional(),
});

/**
 * X puts its problem details at the top level or in a list, and the list may come with HTTP 200.
 */
export const problemAnswer = problemDetails.extend({ errors: z.array(problemDetails).optional() });
type ProblemAnswer = z.infer<typeof problemAnswer>;

/** A `message` alone is what many gateways send, so it does not show that X wrote the answer. */
const ownProblem = problemAnswer.refine(({ type, title, detail, errors }) =>
  [type, title, detail, errors].some((field) => field !== undefined),
);

export function reasonIn(answer: ProblemAnswer): string | undefined {
  const listed = answer.errors?.[0];
  return listed?.detail ?? listed?.message ?? answer.detail ?? answer.title;
}

export function faultOfAnswer(response: OutboundResponse): Fault {
  const unexplained = unexplainedRefusal(response, 'X', ownProblem);
  if (unexplained) return unexplained;

  const { status, headers } = response;
  const answer = readJson(response, problemAnswer).unwrapOr<ProblemAnswer>({});
  const message = `X answered: ${reasonIn(answer) ?? `HTTP ${status}`}`;

  if (status === 402 || answer.type?.endsWith('usage-capped')) {
    const advice = "The app's credits or usage cap at X ran out. The operator must raise them.";
    return fault('rejected', 'CREDITS_DEPLETED', `${advice} ${message}`);
  }
  if (answer.type?.endsWith('client-forbidden')) {
    const advice = "The app may not make this call. The operator must check the app's access at X.";
    return fault('rejected', 'APP_FORBIDDEN', `${advice} ${message}`);
  }
  if (status === 403 && /duplicate content/i.test(message)) {
    return fault('suspect', 'DUPLICATE', message);
  }
  return faultOfStatus(response, message, exhaustedUntil(headers));
}

/** The latest reset among the 15-minute and daily allowances that are used up. */
export function exhaustedUntil(headers: OutboundResponse['headers']): Date | null {
  const resets = LIMIT_HEADERS.filter((name) => headers[`${name}-remaining`] === '0')
    .map((name) => headers[`${name}-reset`] ?? '')
    .filter((reset) => /^\d{1,10}$/.test(reset))
    .map(Number);
  return resets.length > 0 ? new Date(Math.max(...resets) * 1000) : null;
}
