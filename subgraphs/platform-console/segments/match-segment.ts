import { isAmong, type Subject } from '../feature-access-kernel/index.js';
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

const MATCH_RESULTS = {
  inactive: { isMatch: false, why: 'is inactive' },
  excluded: { isMatch: false, why: 'excludes this user or company' },
  included: { isMatch: true, why: 'includes this user or company' },
  matched: { isMatch: true, why: 'matches by its rules' },
  unmatched: { isMatch: false, why: 'does not match' },
};

export interface CompiledSegment {
  name: string;
  match: (subject: Subject) => { isMatch: boolean; why: string };
}

/** Turns the lists into sets, so that a match takes the same time however long the lists are. */
export function compileSegment(segment: SegmentDefinition): CompiledSegment {
  const isExcluded = listing(segment.excludeUserIds, segment.excludeCompanyIds);
  const isIncluded = listing(segment.userIds, segment.companyIds);
  const rules = segment.rules.map(compileRule);
  const combine = segment.ruleOperator === 'AND' ? 'every' : 'some';
  return {
    name: segment.name,
    match(subject) {
      if (!segment.isActive) return MATCH_RESULTS.inactive;
      if (isExcluded(subject)) return MATCH_RESULTS.excluded;
      if (isIncluded(subject)) return MATCH_RESULTS.included;
      const isMatch = rules.length > 0 && rules[combine]((rule) => rule(subject));
      return isMatch ? MATCH_RESULTS.matched : MATCH_RESULTS.unmatched;
    },
  };
}

function listing(userIds: string[], companyIds: string[]): (subject: Subject) => boolean {
  const users = new Set(userIds);
  const companies = new Set(companyIds);
  return ({ userId, companyId }) => isAmong(users, userId) || isAmong(companies, companyId);
}
