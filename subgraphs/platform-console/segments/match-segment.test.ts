import fc from 'fast-check';
import { compileSegment } from './match-segment.js';
import { compileRule, RULE_OPERATORS } from './rules.js';

const subjectWith = (attributes = {}) => ({
  userId: 'u',
  companyId: 'c',
  email: null,
  tier: null,
  now: new Date(0),
  attributes: new Map(Object.entries(attributes)),
});
const rule = (fields) => ({
  attribute: 'userId',
  operator: 'IN',
  values: [],
  inverted: false,
  caseInsensitive: false,
  ...fields,
});
const [HOLDS, FAILS] = [rule({ values: ['u'] }), rule({ values: ['other'] })];
const EMPTY = {
  name: 'A segment',
  isActive: true,
  userIds: [],
  companyIds: [],
  excludeUserIds: [],
  excludeCompanyIds: [],
  rules: [],
  ruleOperator: 'OR',
};

test.each([
  ['no rules', { ruleOperator: 'AND' }, false],
  ['one of two rules, with OR', { rules: [FAILS, HOLDS] }, true],
  ['one of two rules, with AND', { rules: [FAILS, HOLDS], ruleOperator: 'AND' }, false],
  ['an inclusion, against the rules', { companyIds: ['c'], rules: [FAILS] }, true],
  ['an excluded user of an included company', { companyIds: ['c'], excludeUserIds: ['u'] }, false],
  ['an included user of an excluded company', { userIds: ['u'], excludeCompanyIds: ['c'] }, false],
  ['an exclusion, against the rules', { excludeUserIds: ['u'], rules: [HOLDS] }, false],
  ['an inactive segment', { userIds: ['u'], isActive: false }, false],
])('%s', (_, fields, isMatch) => {
  expect(compileSegment({ ...EMPTY, ...fields }).match(subjectWith())).toMatchObject({ isMatch });
});

test('a missing attribute fails all but NOT_IN, and inverting negates any result', () => {
  const text = fc.oneof(fc.string(), fc.constantFrom('0', '1.2.3', '2027-03-22'));
  fc.assert(
    fc.property(
      fc.constantFrom(...RULE_OPERATORS),
      fc.array(text),
      text,
      (operator, values, given) => {
        const holds = (inverted, attributes) =>
          compileRule(rule({ attribute: 'constructor', operator, values, inverted }))(
            subjectWith(attributes),
          );

        expect(holds(false, {})).toBe(operator === 'NOT_IN');
        expect(holds(true, {})).toBe(operator !== 'NOT_IN');
        expect(holds(true, { constructor: given })).toBe(!holds(false, { constructor: given }));
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});

test('blank text is not the number 0', () => {
  expect(
    compileRule(rule({ attribute: 'n', operator: 'NUM_EQ', values: ['0'] }))(
      subjectWith({ n: ' ' }),
    ),
  ).toBe(false);
});
