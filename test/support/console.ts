import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { buildSchema, getNamedType, isUnionType } from 'graphql';
import { type Client, expectType } from './client.js';
import { type Crier, sharedCrier, startCrier } from './crier.js';
import { freePort } from './processes.mjs';

const schema = buildSchema(readFileSync('gateway/schema.graphql', 'utf8'));

const ERROR_FIELDS = {
  ValidationError: 'issues { path code }',
  ConflictError: 'reason',
  NotFoundError: 'resource',
  ConfigError: 'setting',
  RateLimitError: 'retryAfterSeconds',
  EntitlementError: 'feature usage { feature used limit remaining }',
};

/** The text of an operation on one root field, with a variable for each argument given. */
export function operationOn(name: string, variables: object, selection: string) {
  const mutation = schema.getMutationType().getFields()[name];
  const field = mutation ?? schema.getQueryType().getFields()[name];
  const given = field.args.filter((argument) => argument.name in variables);
  const list = (write) => (given.length > 0 ? `(${given.map(write).join(', ')})` : '');
  const type = getNamedType(field.type);
  const members = isUnionType(type) ? type.getTypes() : [];
  const fragments = members.map(
    ({ name }) =>
      `... on ${name} { ${name.endsWith('Error') ? `code ${ERROR_FIELDS[name] ?? ''}` : selection} }`,
  );
  return `${mutation ? 'mutation' : 'query'} ${list(({ name, type }) => `$${name}: ${type}`)} {
    ${name}${list(({ name }) => `${name}: $${name}`)} {
      ${members.length > 0 ? `__typename ${fragments.join(' ')}` : selection}
    }
  }`;
}

/** Calls one root field. Of a union, `selection` is for the success. */
export function call(client: Client, name: string, variables = {}, selection = '__typename') {
  return client.ask(operationOn(name, variables, selection), variables);
}

/** The code of the top-level error that a query is refused with. */
export async function refusalOf(
  client: Client,
  name: string,
  variables = {},
  selection = '__typename',
) {
  const { errors } = await client.send(operationOn(name, variables, selection), variables);
  return errors?.[0].extensions.code;
}

/** Flags, segments and packages belong to the installation, so each test names its own. */
export function aName() {
  return `test-${randomUUID()}`;
}

/** What an operator sets up. Each step fails the test if it is refused. */
export function operatorOf(crier: Crier = sharedCrier()) {
  const make = async (type: string, name: string, variables: object, selection = 'id') =>
    expectType(type, await call(crier.operator, name, variables, selection));
  const operator = {
    call: (name: string, variables = {}, selection?: string) =>
      call(crier.operator, name, variables, selection),
    segment: (input = {}) =>
      make('Segment', 'createSegment', { input: { name: aName(), ...input } }, 'id name'),
    flag: (input = {}) =>
      make(
        'FeatureFlag',
        'createFeatureFlag',
        { input: { id: aName(), name: 'A flag', isEnabled: true, ...input } },
        'id audience',
      ),
    feature: (input = {}) =>
      make('EntitlementFeature', 'createEntitlementFeature', {
        input: { id: aName(), name: 'A feature', type: 'NUMBER', ...input },
      }),
    package: (input = {}) =>
      make('Package', 'createPackage', { input: { name: aName(), ...input } }, 'id name'),
    grant: (packageId: string, featureId: string, input = {}) =>
      make(
        'PlanEntitlement',
        'setPlanEntitlement',
        { input: { packageId, featureId, enabled: true, ...input } },
        'value',
      ),
    override: (companyId: string, featureId: string, input = {}) =>
      make('EntitlementOverride', 'setEntitlementOverride', {
        input: { companyId, featureId, enabled: true, ...input },
      }),
    assign: (companyId: string, packageId: string) =>
      make('Company', 'assignPackage', { companyId, packageId }),

    /** Puts a company on a new package with these fields, and these limits by feature. */
    async limit(companyId: string, limits: Record<string, number>, input = {}) {
      const created = await operator.package(input);
      for (const [featureId, value] of Object.entries(limits)) {
        await operator.grant(created.id, featureId, { value });
      }
      await operator.assign(companyId, created.id);
      return created;
    },
  };
  return operator;
}

export async function reasonOf(client: Client, feature: string, context?: object) {
  const { allowed, reason } = await call(
    client,
    'featureAccess',
    { feature, context },
    'allowed reason',
  );
  expect(allowed).toBe(reason === 'GRANTED');
  return reason;
}

export async function usageOf(client: Client, feature: string) {
  const usage = await call(client, 'usage', {}, 'feature used limit remaining');
  return usage.find((each) => each.feature === feature);
}

/** A second process of the same installation. */
export async function startTwin(first: Crier) {
  const { CRIER_DATA_DIR, ...settings } = first.settings;
  return startCrier({
    ...settings,
    PORT: String(await freePort()),
    CRIER_DATA_DIR: `${CRIER_DATA_DIR}-twin`,
  });
}
