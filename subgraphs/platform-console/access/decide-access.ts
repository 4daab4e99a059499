import { UNLIMITED } from '#shared/contracts';
import { type Entitlement, entitlementTo, type Terms } from '../entitlements/entitlement.js';
import { evaluateFlag } from '../flags/evaluate-flag.js';
import type { Catalog } from './catalog.js';
import type { Subject, TraceStep } from './subject.js';

export const ACCESS_REASONS = [
  'GRANTED',
  'FLAG_DISABLED',
  'NOT_TARGETED',
  'NOT_ENTITLED',
  'UNKNOWN_FEATURE',
] as const;
export type AccessReason = (typeof ACCESS_REASONS)[number];

/** Everything that a decision depends on, in memory. */
export interface Situation {
  catalog: Catalog;
  subject: Subject;
  terms: Terms;
}

export interface Decision {
  allowed: boolean;
  reason: AccessReason;
  /** 0 where access is denied. */
  limit: number;
}

/** The flag of this id, then the entitlement. Adds its steps to `trace`, if there is one. */
export function decideAccess(
  { catalog, subject, terms }: Situation,
  featureId: string,
  trace?: TraceStep[],
): Decision {
  const flag = catalog.flags.get(featureId);
  const feature = catalog.features.get(featureId);
  if (!flag && !feature) return denied('UNKNOWN_FEATURE');

  const outcome = flag && evaluateFlag(flag, subject, trace);
  if (outcome === 'disabled') return denied('FLAG_DISABLED');
  if (outcome === 'untargeted') return denied('NOT_TARGETED');
  if (!feature) return granted(UNLIMITED);

  const entitlement = entitlementTo(feature, terms, subject.now);
  trace?.push(stepOf(entitlement, terms));
  return entitlement.isIncluded ? granted(entitlement.limit) : denied('NOT_ENTITLED');
}

function granted(limit: number): Decision {
  return { allowed: true, reason: 'GRANTED', limit };
}

function denied(reason: AccessReason): Decision {
  return { allowed: false, reason, limit: 0 };
}

function stepOf({ isIncluded, source }: Entitlement, { plan }: Terms): TraceStep {
  const decider = {
    override: "The company's override",
    package: `The package "${plan?.name ?? ''}"`,
    default: "The feature's default",
  }[source];
  const detail = `${decider} ${isIncluded ? 'includes it' : 'leaves it out'}.`;
  return { check: 'ENTITLEMENT', passed: isIncluded, detail };
}
