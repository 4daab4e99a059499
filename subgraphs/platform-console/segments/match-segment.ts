import { isAmong, type Subject } from '../access/subject.js';
import { compileRule, type Rule } from './rules.js';

export const RULE_COMBINATORS = ['AND', 'OR'] as const;
export type RuleCombinator = (typeof RULE_COMBINATORS)[number];

export interface SegmentDefinition {
  name: string;
  isActive: boolean;
  userIds: string[];
  companyIds: string[];
  excludeUserIds: string[];
  excludeCompanyIds: string[];
  rules: Rule[];
  ruleOperator: RuleCombinator;
}

const VERDICTS = {
  inactive: { isMatch: false, why: 'is inactive' },
  excluded: { isMatch: false, why: 'excludes this user or company' },
  included: { isMatch: true, why: 'includes this user or company' },
  matched: { isMatch: true, why: 'matches by its rules' },
  unmatched: { isMatch: false, why: 'does not match' },
};

export interface CompiledSegment {
  name: string;
  judge: (subject: Subject) => { isMatch: boolean; why: string };
}

/** Turns lists into sets, so that a verdict costs the same however many they name. */
export function compileSegment(segment: SegmentDefinition): CompiledSegment {
  const isExcluded = listing(segment.excludeUserIds, segment.excludeCompanyIds);
  const isIncluded = listing(segment.userIds, segment.companyIds);
  const rules = segment.rules.map(compileRule);
  const combine = segment.ruleOperator === 'AND' ? 'every' : 'some';
  return {
    name: segment.name,
    judge(subject) {
      if (!segment.isActive) return VERDICTS.inactive;
      if (isExcluded(subject)) return VERDICTS.excluded;
      if (isIncluded(subject)) return VERDICTS.included;
      const isMatch = rules.length > 0 && rules[combine]((rule) => rule(subject));
      return isMatch ? VERDICTS.matched : VERDICTS.unmatched;
    },
  };
}

function listing(userIds: string[], companyIds: string[]): (subject: Subject) => boolean {
  const users = new Set(userIds);
  const companies = new Set(companyIds);
  return ({ userId, companyId }) => isAmong(users, userId) || isAmong(companies, companyId);
}
