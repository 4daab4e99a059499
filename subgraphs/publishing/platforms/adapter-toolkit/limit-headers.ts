import type { OutboundResponse } from '#shared/http';

type Headers = OutboundResponse['headers'];

/** What the platform's clock showed when it answered, rounded down to a second. */
export function platformTimeOf(headers: Headers): Date | null {
  const time = Date.parse(headers.date ?? '');
  return Number.isNaN(time) ? null : new Date(time);
}

/** The time from which to work out a reset, such as the platform's next midnight. */
export function platformNow(headers: Headers): Date {
  return platformTimeOf(headers) ?? new Date();
}

/** Whether `<prefix>-remaining` says that no more than the share `reserve` of the limit is left. */
export function isUsedUp(headers: Headers, prefix: string, reserve = 0): boolean {
  const remaining = headers[`${prefix}-remaining`] ?? '';
  const limit = Number(headers[`${prefix}-limit`]) || 0;
  return /^\d+$/.test(remaining) && Number(remaining) <= limit * reserve;
}
