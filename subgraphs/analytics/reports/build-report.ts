import { err, ok, type Result } from 'neverthrow';
import type { MemberContext } from '#shared/runtime';
import { rangeBefore } from '../days/index.js';
import { comparePlatforms } from './compare-platforms.js';
import { readTotals } from './day-totals.queries.js';
import { resolveScope, type ReportScope, type ScopeError } from './report-scope.js';
import type { Report, ReportInput } from './report.types.js';
import { trendsOf } from './trends.js';

/** The scope stays with the report, for the parts that are read only when they are asked for. */
export type ScopedReport = Report & { scope: ReportScope };

export async function buildReport(
  context: MemberContext,
  input: ReportInput,
): Promise<Result<ScopedReport, ScopeError>> {
  const opened = await resolveScope(context, input);
  if (opened.isErr()) return err(opened.error);
  const scope = opened.value;

  const [current, previous] = await Promise.all([
    readTotals(context.db, scope),
    readTotals(context.db, { ...scope, ...rangeBefore(scope) }),
  ]);
  return ok({
    scope,
    from: scope.from,
    to: scope.to,
    totals: current.overall,
    trends: trendsOf(current.overall, previous.overall),
    platforms: comparePlatforms(current.platforms, current.overall, input.rankBy ?? 'ENGAGEMENTS'),
    collectedAt: current.collectedAt,
    isSimulated: scope.channels.some(({ isSimulated }) => isSimulated),
  });
}
