import { Result } from 'neverthrow';
import { z } from 'zod';
import type { OutboundResponse } from '#shared/http';
import { ONE_OVERALL_LIMIT, type SharedLimits } from '../../adapter-interface/rate-limits.js';
import { platformNow } from '../limit-headers.js';

type Headers = OutboundResponse['headers'];

/**
 * Meta's limits use a rolling window, so some calls are soon allowed again even if it names no
 * time.
 */
const DEFAULT_WAIT_MINUTES = 5;

/**
 * All calls share one allowance. A write may instead have met a cap on posts, and that must not
 * hold the look-up of an earlier post.
 */
export const META_LIMITS: SharedLimits = {
  ...ONE_OVERALL_LIMIT,
  prepare: ['metrics'],
  publish: ['metrics'],
  comment: ['metrics'],
};

const percent = z.number().catch(0);
const usage = z.object({
  call_count: percent,
  total_cputime: percent,
  total_time: percent,
  estimated_time_to_regain_access: z.number().catch(0),
});
type Usage = z.infer<typeof usage>;

const usageByObject = z.record(z.string(), z.array(usage));
const parseJson = Result.fromThrowable((text: string): unknown => JSON.parse(text));

/** When calls may resume, if the app's or the account's allowance is used up. */
export function exhaustedUntil(headers: Headers, reserve = 0): Date | null {
  const ofApp = readHeader(headers['x-app-usage'], usage);
  const ofObjects = readHeader(headers['x-business-use-case-usage'], usageByObject) ?? {};
  const usages = [...(ofApp ? [ofApp] : []), ...Object.values(ofObjects).flat()];
  const minutes = Math.max(0, ...usages.map((used) => minutesToWait(used, reserve)));
  return minutes > 0 ? inMinutes(minutes, headers) : null;
}

/** When to call again after being throttled. */
export function throttleEnd(headers: Headers): Date {
  return exhaustedUntil(headers) ?? inMinutes(DEFAULT_WAIT_MINUTES, headers);
}

function minutesToWait(used: Usage, reserve: number): number {
  if (used.estimated_time_to_regain_access > 0) return used.estimated_time_to_regain_access;
  const isUsedUp =
    Math.max(used.call_count, used.total_cputime, used.total_time) >= 100 * (1 - reserve);
  return isUsedUp ? DEFAULT_WAIT_MINUTES : 0;
}

function readHeader<Value>(text: string | undefined, schema: z.ZodType<Value>): Value | undefined {
  return text === undefined ? undefined : schema.safeParse(parseJson(text).unwrapOr(null)).data;
}

function inMinutes(minutes: number, headers: Headers): Date {
  return new Date(platformNow(headers).getTime() + minutes * 60_000);
}
