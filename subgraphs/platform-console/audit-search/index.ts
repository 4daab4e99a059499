import type { Feature } from '#shared/runtime';
import { AuditLogResolver } from './audit-log.resolver.js';

/** Reads the audit log, with the users, keys and companies that its entries name. */
export const auditSearch: Feature = {
  resolvers: [AuditLogResolver],
};
