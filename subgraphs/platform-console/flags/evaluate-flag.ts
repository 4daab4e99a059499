import murmur from 'murmurhash3js-revisited';
import { isAmong, type Subject, type TraceStep } from '../feature-access-kernel/index.js';
import type { CompiledSegment } from '../segments/index.js';

export const FLAG_AUDIENCES = ['EVERYONE', 'TARGETED'] as const;
export type FlagAudience = (typeof FLAG_AUDIENCES)[number];

export const FLAG_TYPES = ['BOOLEAN', 'STRING', 'NUMBER', 'JSON'] as const;
export type FlagType = (typeof FLAG_TYPES)[number];

export interface FlagDefinition {
  id: string;
  type: FlagType;
  isEnabled: boolean;
  audience: FlagAudience;
  defaultValue: unknown;
  userOverrides: string[];
  companyOverrides: string[];
  rolloutPercent: number | null;
}

export interface CompiledFlag extends FlagDefinition {
  users: ReadonlySet<string>;
  emails: ReadonlySet<string>;
  companies: ReadonlySet<string>;
  segments: CompiledSegment[];
}

/** The step that decided the evaluation. A flag passes with every outcome but the first two. */
export type FlagOutcome = 'disabled' | 'untargeted' | 'everyone' | 'targeted' | 'rollout';

export function passes(outcome: FlagOutcome): boolean {
  return outcome !== 'disabled' && outcome !== 'untargeted';
}

export function compileFlag(flag: FlagDefinition, segments: CompiledSegment[]): CompiledFlag {
  const emails = flag.userOverrides.filter((entry) => entry.includes('@'));
  return {
    ...flag,
    users: new Set(flag.userOverrides),
    emails: new Set(emails.map((email) => email.toLowerCase())),
    companies: new Set(flag.companyOverrides),
    segments,
  };
}

/**
 * The user's bucket, from 1 to 100. Unleash computes it the same way, so users keep their buckets
 * after a move from Unleash.
 */
export function rolloutBucket(flagId: string, userId: string): number {
  return (murmur.x86.hash32(Buffer.from(`${flagId}:${userId}`)) % 100) + 1;
}

/** Adds its steps to `trace`, if one is given. */
export function evaluateFlag(
  flag: CompiledFlag,
  subject: Subject,
  trace?: TraceStep[],
): FlagOutcome {
  const { isEnabled } = flag;
  trace?.push({
    check: 'FLAG',
    passed: isEnabled,
    detail: `The flag is ${isEnabled ? 'enabled' : 'disabled'}.`,
  });
  if (!isEnabled) return 'disabled';

  const isOpen = flag.audience === 'EVERYONE';
  trace?.push({ check: 'AUDIENCE', passed: isOpen, detail: `Its audience is ${flag.audience}.` });
  if (isOpen) return 'everyone';

  if (hasOverride(flag, subject, trace) || isInSegment(flag, subject, trace)) return 'targeted';
  return isRolledOut(flag, subject, trace) ? 'rollout' : 'untargeted';
}

function hasOverride(flag: CompiledFlag, subject: Subject, trace?: TraceStep[]): boolean {
  const namesUser =
    isAmong(flag.users, subject.userId) ||
    isAmong(flag.emails, subject.email?.toLowerCase() ?? null);
  const passed = namesUser || isAmong(flag.companies, subject.companyId);
  trace?.push({
    check: 'OVERRIDE',
    passed,
    detail: passed
      ? `An override names this ${namesUser ? 'user' : 'company'}.`
      : 'No override names this user or company.',
  });
  return passed;
}

function isInSegment(flag: CompiledFlag, subject: Subject, trace?: TraceStep[]): boolean {
  return flag.segments.some(({ name, match }) => {
    const { isMatch, why } = match(subject);
    trace?.push({ check: 'SEGMENT', passed: isMatch, detail: `The segment "${name}" ${why}.` });
    return isMatch;
  });
}

function isRolledOut(flag: CompiledFlag, { userId }: Subject, trace?: TraceStep[]): boolean {
  if (flag.rolloutPercent === null) return false;
  const bucket = userId === null ? null : rolloutBucket(flag.id, userId);
  const passed = bucket !== null && bucket <= flag.rolloutPercent;
  trace?.push({
    check: 'ROLLOUT',
    passed,
    detail:
      bucket === null
        ? 'A rollout needs a user id.'
        : `The user is in bucket ${bucket}, and the rollout reaches ${flag.rolloutPercent}.`,
  });
  return passed;
}
