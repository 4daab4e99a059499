import { z } from 'zod';
import type { OutboundResponse } from '#shared/http';
import { type Fault, fault, type FaultKind } from '../fault.js';
import { faultOfStatus, readJson } from '../platform-http.js';
import { exhaustedUntil, throttleEnd } from './usage-headers.js';

export const INVALID_PARAMETER = 'INVALID_PARAMETER';
export const OBJECT_NOT_FOUND = 'OBJECT_NOT_FOUND';
export const UNFAMILIAR_ERROR = 'UNFAMILIAR_ERROR';

/** What one of Meta's error numbers means to Crier. */
export interface Meaning {
  kind: FaultKind;
  code: string;
  advice?: string;
}

/** What sets one platform's errors apart. Meta gives some numbers as a code or as a subcode. */
export interface Dialect {
  platformName: string;
  meanings: ReadonlyMap<number, Meaning>;
}

export function meaningsOf(rows: [numbers: number[], meaning: Meaning][]): Map<number, Meaning> {
  return new Map(rows.flatMap(([numbers, meaning]) => numbers.map((number) => [number, meaning])));
}

const PASSING: Meaning = { kind: 'unknown', code: 'PLATFORM_FAULT' };
const TOKEN_LOST: Meaning = { kind: 'unauthorized', code: 'TOKEN_REFUSED' };
/** Not `unauthorized`: a channel that may not comment or read insights can still post. */
const NOT_PERMITTED: Meaning = {
  kind: 'rejected',
  code: 'NOT_PERMITTED',
  advice: 'If a permission is missing, connect the channel again and allow it.',
};

const SUBCODES = meaningsOf([
  [[458, 459, 460, 463, 464, 467, 492], TOKEN_LOST],
  [[33], { kind: 'rejected', code: OBJECT_NOT_FOUND }],
]);

const CODES = meaningsOf([
  [[1, 2], PASSING],
  [[4, 17, 32, 341, 613, 80001, 80002], { kind: 'rate-limited', code: 'RATE_LIMITED' }],
  [[102, 190], TOKEN_LOST],
  [[3, 10, ...Array.from({ length: 100 }, (_, index) => 200 + index)], NOT_PERMITTED],
  [[368], { kind: 'rejected', code: 'POLICY_BLOCK', advice: "Check the account's standing." }],
  [[506], { kind: 'suspect', code: 'DUPLICATE' }],
  [[100], { kind: 'rejected', code: INVALID_PARAMETER }],
]);

const graphError = z.object({
  code: z.number(),
  error_subcode: z.number().nullish(),
  is_transient: z.boolean().nullish(),
  message: z.string().nullish(),
  error_user_msg: z.string().nullish(),
});
type GraphError = z.infer<typeof graphError>;

const errorAnswer = z.object({ error: graphError });
/** How a code exchange fails on Instagram and Threads. */
const flatErrorAnswer = z.object({ error_message: z.string() });

/** Null for a success. The body decides, as Meta sends most errors, passing ones too, with 400. */
export function faultOfAnswer(response: OutboundResponse, dialect: Dialect): Fault | null {
  const error = readJson(response, errorAnswer).unwrapOr(null)?.error;
  if (!error) {
    if (response.status < 300) return null;
    const reason = readJson(response, flatErrorAnswer).unwrapOr(null)?.error_message;
    const message = `${dialect.platformName} answered: ${reason ?? `HTTP ${response.status}`}`;
    return faultOfStatus(response, message, exhaustedUntil(response.headers));
  }

  const { kind, code, advice } = meaningOf(error, response.status, dialect);
  const numbers = [error.code, error.error_subcode].filter(Boolean).join('/');
  const said = error.error_user_msg ?? error.message ?? 'no reason';
  const message = `${dialect.platformName} answered: ${said} (error ${numbers}). ${advice ?? ''}`;
  const retryAt = kind === 'rate-limited' ? throttleEnd(response.headers) : undefined;
  return fault(kind, code, message.trim(), retryAt);
}

/** The subcode comes first: Instagram's "suspected spam" bears the code of a rate limit. */
function meaningOf(error: GraphError, status: number, { meanings }: Dialect): Meaning {
  const subcode = error.error_subcode ?? 0;
  const known =
    meanings.get(subcode) ??
    SUBCODES.get(subcode) ??
    meanings.get(error.code) ??
    CODES.get(error.code);
  // Whatever a server error says of itself, the call may have taken effect.
  if (status >= 500) return known?.kind === 'suspect' ? known : PASSING;
  if (known) return known;
  if (status === 429) return { kind: 'rate-limited', code: 'RATE_LIMITED' };
  return error.is_transient ? PASSING : { kind: 'rejected', code: UNFAMILIAR_ERROR };
}
