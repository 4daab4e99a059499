import { err, ok } from 'neverthrow';
import { z } from 'zod';
import type { PlatformResult } from '../fault.js';
import type { MetricWarnings } from '../metric-warnings.js';
import type { YouTubeApi } from './api.js';
import { SCOPE_MISSING } from './faults.js';

export interface ReportScope {
  startDate: string;
  endDate: string;
  dimensions?: string;
  filters?: string;
}

/** By metric name. A metric that YouTube did not give is absent. */
export type Report = Partial<Record<string, number>>;

const reportAnswer = z.object({
  columnHeaders: z.array(z.object({ name: z.string() })),
  rows: z.array(z.array(z.unknown())).nullish(),
});

/** One row of the Analytics API. One bad name fails a whole query, so then each is asked alone. */
export async function readReport(
  metrics: string[],
  scope: ReportScope,
  warnings: MetricWarnings,
  api: YouTubeApi,
): PlatformResult<Report> {
  const answer = await api.read(
    {
      url: `${api.settings.CRIER_YOUTUBE_ANALYTICS_URL}/v2/reports`,
      query: { ids: 'channel==MINE', metrics: metrics.join(','), ...scope },
    },
    reportAnswer,
  );
  const refusal = answer.isErr() && answer.error.kind === 'rejected' ? answer.error : null;
  if (refusal && refusal.code !== SCOPE_MISSING && metrics.length > 1) {
    const report: Report = {};
    for (const metric of metrics) {
      const single = await readReport([metric], scope, warnings, api);
      if (single.isErr()) return err(single.error);
      Object.assign(report, single.value);
    }
    return ok(report);
  }

  const names = metrics.join(', ');
  return warnings.tolerate(names, answer).map((table) => {
    const row = table?.rows?.[0];
    if (table && !row)
      warnings.add(`YouTube has no figures for ${names} yet. They lag by up to three days.`);
    if (!table || !row) return {};
    const cells = table.columnHeaders.map(({ name }, index) => [name, row[index]] as const);
    return Object.fromEntries(
      cells.flatMap(([name, cell]) => (typeof cell === 'number' ? [[name, cell]] : [])),
    );
  });
}
