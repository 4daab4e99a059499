import { RateLimit } from '#shared/rate-limits';
import { defineService, type Service } from '#shared/runtime';

// These limits keep anyone from using Crier to flood an inbox.

export const recipientMailLimitService = hourlyMailLimit('mails-to-recipient', 5);
export const companyMailLimitService = hourlyMailLimit('mails-from-company', 200);

function hourlyMailLimit(name: string, limit: number): Service<RateLimit> {
  const rule = { name, limit, windowSeconds: 3600, message: 'Too many emails were asked for.' };
  return defineService(name, ({ redis }) => new RateLimit(redis, rule));
}
