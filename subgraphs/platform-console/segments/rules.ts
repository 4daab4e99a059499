import semver, { type SemVer } from 'semver';
import { z } from 'zod';
import { attributeOf, type Subject } from '../feature-access-kernel/index.js';

type Test = (attribute: string | undefined) => boolean;

interface Operator {
  compile: (values: string[], caseInsensitive: boolean) => Test;
  /** This is set for a rule operator that compares with exactly one value. */
  operand?: { expected: string; accepts: (text: string) => boolean };
}

/** A kind of value that has an order. `read` gives null for text that is not of this kind. */
interface Scale<Value> {
  expected: string;
  read: (text: string) => Value | null;
  compare: (left: Value, right: Value) => number;
}

const NUMBERS: Scale<number> = {
  expected: 'a number',
  read: (text) => (text.trim() !== '' && Number.isFinite(Number(text)) ? Number(text) : null),
  compare: (left, right) => left - right,
};

/** A time without an offset would depend on the server's zone. */
const instantSchema = z.union([z.iso.datetime({ offset: true }), z.iso.date()]);

export const INSTANTS: Scale<number> = {
  expected: 'a day, or a time with an offset such as 2027-03-22T09:00:00Z',
  read: (text) => (instantSchema.safeParse(text).success ? Date.parse(text) : null),
  compare: NUMBERS.compare,
};

const VERSIONS: Scale<SemVer> = {
  expected: 'a version such as 1.2.3, without a leading v',
  read: (text) => (/^\d\S*$/.test(text) ? semver.parse(text) : null),
  compare: (left, right) => left.compare(right),
};

function membership(mustBeListed: boolean): Operator {
  return {
    compile(values) {
      const listed = new Set<string | undefined>(values);
      return (attribute) => listed.has(attribute) === mustBeListed;
    },
  };
}

function textSearch(method: 'includes' | 'startsWith' | 'endsWith'): Operator {
  return {
    compile(values, caseInsensitive) {
      const fold = (text: string): string => (caseInsensitive ? text.toLowerCase() : text);
      const needles = values.map(fold);
      return (attribute) => {
        if (attribute === undefined) return false;
        const text = fold(attribute);
        return needles.some((needle) => text[method](needle));
      };
    },
  };
}

const [BELOW, EQUAL, ABOVE] = [-1, 0, 1];

function comparison<Value>(scale: Scale<Value>, ...passing: number[]): Operator {
  return {
    operand: { expected: scale.expected, accepts: (text) => scale.read(text) !== null },
    compile([text = '']) {
      const operand = scale.read(text);
      return (attribute) => {
        const value = attribute === undefined ? null : scale.read(attribute);
        if (value === null || operand === null) return false;
        return passing.includes(Math.sign(scale.compare(value, operand)));
      };
    },
  };
}

const OPERATORS = {
  IN: membership(true),
  NOT_IN: membership(false),
  STR_CONTAINS: textSearch('includes'),
  STR_STARTS_WITH: textSearch('startsWith'),
  STR_ENDS_WITH: textSearch('endsWith'),
  NUM_EQ: comparison(NUMBERS, EQUAL),
  NUM_GT: comparison(NUMBERS, ABOVE),
  NUM_GTE: comparison(NUMBERS, ABOVE, EQUAL),
  NUM_LT: comparison(NUMBERS, BELOW),
  NUM_LTE: comparison(NUMBERS, BELOW, EQUAL),
  DATE_AFTER: comparison(INSTANTS, ABOVE),
  DATE_BEFORE: comparison(INSTANTS, BELOW),
  SEMVER_EQ: comparison(VERSIONS, EQUAL),
  SEMVER_GT: comparison(VERSIONS, ABOVE),
  SEMVER_GTE: comparison(VERSIONS, ABOVE, EQUAL),
  SEMVER_LT: comparison(VERSIONS, BELOW),
  SEMVER_LTE: comparison(VERSIONS, BELOW, EQUAL),
};

export type RuleOperator = keyof typeof OPERATORS;
export const RULE_OPERATORS = Object.keys(OPERATORS) as RuleOperator[];

/** A rule behaves as a constraint does in Unleash. */
export interface Rule {
  attribute: string;
  operator: RuleOperator;
  values: string[];
  inverted: boolean;
  caseInsensitive: boolean;
}

export function compileRule(rule: Rule): (subject: Subject) => boolean {
  const test = OPERATORS[rule.operator].compile(rule.values, rule.caseInsensitive);
  return (subject) => test(attributeOf(subject, rule.attribute)) !== rule.inverted;
}

/** Says why the rule operator cannot use these values, or returns null if it can. */
export function valuesIssueMessage(operator: RuleOperator, values: string[]): string | null {
  const { operand } = OPERATORS[operator];
  if (!operand || (values.length === 1 && values.every(operand.accepts))) return null;
  return `${operator} takes one value: ${operand.expected}.`;
}
