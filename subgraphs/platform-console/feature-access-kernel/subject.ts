/**
 * The user and company that a feature is evaluated for, and the time. Null means that the attribute
 * is missing.
 */
export interface Subject {
  userId: string | null;
  companyId: string | null;
  email: string | null;
  /** The package's name. Segment rules, OFREP and the API all know this attribute as `tier`. */
  tier: string | null;
  now: Date;
  attributes: ReadonlyMap<string, string>;
}

export const TRACE_CHECKS = [
  'FLAG',
  'AUDIENCE',
  'OVERRIDE',
  'SEGMENT',
  'ROLLOUT',
  'ENTITLEMENT',
] as const;

export interface TraceStep {
  check: (typeof TRACE_CHECKS)[number];
  passed: boolean;
  detail: string;
}

export function attributeOf(subject: Subject, name: string): string | undefined {
  switch (name) {
    case 'userId':
    case 'companyId':
    case 'email':
    case 'tier':
      return subject[name] ?? subject.attributes.get(name);
    case 'currentTime':
      return subject.now.toISOString();
    default:
      return subject.attributes.get(name);
  }
}

export function isAmong(ids: ReadonlySet<string>, id: string | null): boolean {
  return id !== null && ids.has(id);
}
