import { createRequire } from 'node:module';
import { subjectInputSchema } from '../../subgraphs/platform-console/feature-access/subject-input.js';
import { compileRule, RULE_OPERATORS } from '../../subgraphs/platform-console/segments/rules.js';
import { aName, operatorOf, reasonOf } from '../support/console.js';
import { sharedCrier } from '../support/crier.js';

const require = createRequire(import.meta.url);
const operator = operatorOf();

/** Each case of these suites of Unleash's, with the first strategy of the toggle that it is about. */
function casesOf(...suites: string[]) {
  return suites.flatMap((suite) => {
    const { state, tests } = require(`@unleash/client-specification/specifications/${suite}.json`);
    return tests.map((each) => {
      const { strategies } = state.features.find(({ name }) => name === each.toggleName);
      return { ...each, ...strategies[0], strategyCount: strategies.length };
    });
  });
}

function contextOf({ userId, currentTime, properties }) {
  return { userId, attributes: { ...properties, currentTime } };
}

describe('constraints', () => {
  const cases = casesOf('13-constraint-operators', '14-constraint-semver-operators').map(
    (each) => ({
      ...each,
      rules: each.constraints.map(({ contextName, value, values, ...rest }) => ({
        attribute: contextName,
        values: values ?? [value],
        ...rest,
      })),
    }),
  );
  const hasUnknownOperator = ({ rules }) => !RULE_OPERATORS.includes(rules[0].operator);
  const hasBadVersion = ({ toggleName }) => toggleName === 'F8.invalidSemverWithLeadingV';
  const storable = cases.filter((each) => !hasUnknownOperator(each) && !hasBadVersion(each));

  test('only the case of an operator that does not exist is left out', () => {
    expect(cases.filter(hasUnknownOperator).map(({ toggleName }) => toggleName)).toEqual([
      'F7.invalid-operator',
    ]);
  });

  test.each(storable)('$description', async ({ rules, context, expectedResult }) => {
    const segment = await operator.segment({ rules, ruleOperator: 'AND' });
    const flag = await operator.flag({ segmentIds: [segment.id] });

    expect(await reasonOf(sharedCrier().operator, flag.id, contextOf(context))).toBe(
      expectedResult ? 'GRANTED' : 'NOT_TARGETED',
    );
  });

  test.each(cases.filter(hasBadVersion))(
    '$description, and the rule is refused',
    async ({ rules, context, expectedResult }) => {
      const subject = subjectInputSchema.parse(contextOf(context));

      expect(compileRule({ inverted: false, ...rules[0] })(subject)).toBe(expectedResult);
      expect(
        await operator.call('createSegment', { input: { name: aName(), rules } }),
      ).toMatchObject({ issues: [{ code: 'INVALID_VALUE' }] });
    },
  );
});

describe('rollouts', () => {
  // Crier's are by user id: it has none by session or at random.
  const cases = casesOf(
    '03-gradual-rollout-user-id-strategy',
    '10-flexible-rollout-strategy',
  ).filter(
    ({ strategyCount, context, parameters }) =>
      strategyCount === 1 &&
      (context.userId || parameters.stickiness === 'userId' || 'percentage' in parameters),
  );

  test.each(cases)('$description', async ({ parameters, context, expectedResult }) => {
    const rolloutPercent = Number(parameters.percentage ?? parameters.rollout);
    const { id } = await operator.flag({ id: parameters.groupId, rolloutPercent });
    const reason = await reasonOf(sharedCrier().operator, id, contextOf(context));
    await operator.call('deleteFeatureFlag', { id });

    expect(reason).toBe(expectedResult ? 'GRANTED' : 'NOT_TARGETED');
  });
});
