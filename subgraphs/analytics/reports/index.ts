import type { Feature } from '#shared/runtime';
import { exportRoute } from './export/export-route.js';
import { ReportResolver } from './report.resolver.js';

export const reports: Feature = {
  resolvers: [ReportResolver],
  routes: [exportRoute],
};
