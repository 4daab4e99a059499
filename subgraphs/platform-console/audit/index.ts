import { type Feature, onJob } from '#shared/runtime';
import { AuditLogEntity } from './audit-log.entity.js';
import { AuditResolver } from './audit.resolver.js';
import { auditedEvents } from './audited-events.js';
import { applyRetention, retentionJob } from './retention.cross-company.js';

export const audit: Feature = {
  entities: [AuditLogEntity],
  resolvers: [AuditResolver],
  listeners: auditedEvents,
  jobs: [onJob(retentionJob, applyRetention, { cron: '20 3 * * *', catchUpMs: 24 * 3_600_000 })],
};
