import type { AnalyticsFeature } from '../context.js';
import { exportRoute } from './export/export-route.js';
import { ReportResolver } from './report.resolver.js';

export const reports: AnalyticsFeature = {
  resolvers: [ReportResolver],
  routes: [exportRoute],
};
