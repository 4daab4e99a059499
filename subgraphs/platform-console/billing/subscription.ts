/** From best to worst. ENDING is cancelled, and paid for until `endsAt`. */
const STANDINGS = ['ACTIVE', 'ENDING', 'ENDED'] as const;
export type Standing = (typeof STANDINGS)[number];

export interface Subscription {
  /** The provider's. */
  id: string;
  /** Null until a report names a company that exists. */
  companyId: string | null;
  /** Null until a report names a variant that a package has. */
  packageId: string | null;
  standing: Standing;
  endsAt: Date | null;
  /** By the provider's clock. */
  changedAt: Date;
}

/** What is known after a report, in whichever order reports come and however often. */
export function withReport(known: Subscription | null, report: Subscription): Subscription {
  if (!known) return report;
  const [newer, older] = supersedes(report, known) ? [report, known] : [known, report];
  return {
    ...newer,
    companyId: known.companyId ?? report.companyId,
    packageId: newer.packageId ?? older.packageId,
  };
}

/** Providers' clocks are coarse. At the same instant, the worse standing is the later one. */
function supersedes(report: Subscription, known: Subscription): boolean {
  const lead = report.changedAt.getTime() - known.changedAt.getTime();
  return lead === 0
    ? STANDINGS.indexOf(report.standing) > STANDINGS.indexOf(known.standing)
    : lead > 0;
}
