import type { ConsoleFeature } from '../services.js';
import { AuditLogEntity } from './audit-log.entity.js';

export const audit: ConsoleFeature = {
  entities: [AuditLogEntity],
};
