/** The statuses, from best to worst. ENDING means cancelled, but paid for until `endsAt`. */
export const SUBSCRIPTION_STATUSES = ['ACTIVE', 'ENDING', 'ENDED'] as const;
export type SubscriptionStatus = (typeof SUBSCRIPTION_STATUSES)[number];

export interface Subscription {
  id: string;
  companyId: string | null;
  packageId: string | null;
  status: SubscriptionStatus;
  endsAt: Date | null;
  changedAt: Date;
}

/**
 * Merges a report into the known subscription. The result is the same in whatever order reports
 * arrive, and however often.
 */
export function withReport(known: Subscription | null, report: Subscription): Subscription {
  if (!known) return report;
  const [newer, older] = supersedes(report, known) ? [report, known] : [known, report];
  return {
    ...newer,
    companyId: known.companyId ?? report.companyId,
    packageId: newer.packageId ?? older.packageId,
  };
}

/**
 * A provider's clock is coarse. If two reports have the same time, the one with the worse status
 * counts as later.
 */
function supersedes(report: Subscription, known: Subscription): boolean {
  const lead = report.changedAt.getTime() - known.changedAt.getTime();
  return lead === 0
    ? SUBSCRIPTION_STATUSES.indexOf(report.status) > SUBSCRIPTION_STATUSES.indexOf(known.status)
    : lead > 0;
}
