import eslint from '@eslint/js';
import { defineConfig } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const SUBGRAPHS = ['publishing', 'analytics', 'platform-console'];
const SOURCE = ['gateway/**/*.{ts,tsx}', 'subgraphs/**/*.ts', 'shared/**/*.ts'];

const WEB_CONSOLE = 'gateway/web/**/*.{ts,tsx}';
const BROWSER_ONLY = Object.keys(globals.browser).filter((name) => !(name in globals.node));

const forbid = (regex, message) => ({ regex, message });
const NO_GATEWAY = forbid('(^|/)gateway/', 'Imports point one way: gateway → subgraphs → shared.');
const NO_TESTS = forbid('(^|/)test/', 'Source does not import from tests.');
const SHARED_BY_ALIAS = forbid('^\\..*/shared/', "Import shared code as '#shared/<folder>'.");

const ERROR_RULES = [
  {
    selector: 'NewExpression[callee.name=/^(Type|Range)?Error$/]',
    message: 'Use an AppError: it carries a code, and says whether the failure was expected.',
  },
  {
    selector: 'TSAsExpression > TSAsExpression[typeAnnotation.type="TSUnknownKeyword"]',
    message: 'Narrow the value instead of casting through unknown.',
  },
  {
    selector: 'CatchClause > BlockStatement[body.length=0]',
    message: 'Catch only to translate, recover or collect.',
  },
  {
    selector:
      'CatchClause:has(CallExpression[callee.property.name="error"]) > BlockStatement > ThrowStatement',
    message: 'Do not log and rethrow: the request or job boundary logs each failure once.',
  },
];

const TENANT_RULE = {
  selector: 'MemberExpression[property.name="acrossCompanies"]',
  message: 'Queries that span companies stand in files named *.cross-company.ts.',
};

const TEXT_STAYS_TEXT = {
  selector: 'JSXAttribute[name.name="dangerouslySetInnerHTML"]',
  message: "Users' text stays text.",
};

const importRules = (...patterns) => ({
  'no-restricted-imports': ['error', { patterns: [NO_TESTS, ...patterns] }],
});

export default defineConfig(
  { ignores: ['dist', 'coverage', '**/node_modules', 'gateway/web/api/generated.ts'] },
  eslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['**/*.{ts,tsx}'], extends: [tseslint.configs.recommended] },
  {
    files: SOURCE,
    ignores: ['**/*.test.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'max-lines': ['error', { max: 300 }],
      'no-console': 'error',
      'no-restricted-syntax': ['error', ...ERROR_RULES, TENANT_RULE],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      // GraphQL types are classes only to carry decorators: resolvers return plain rows for them.
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ['**/*.cross-company.ts'],
    rules: { 'no-restricted-syntax': ['error', ...ERROR_RULES] },
  },
  {
    files: ['shared/**/*.ts'],
    rules: importRules(NO_GATEWAY, forbid('(^|/)subgraphs/', 'Shared code has no domain.')),
  },
  ...SUBGRAPHS.map((subgraph) => ({
    files: [`subgraphs/${subgraph}/**/*.ts`],
    rules: importRules(
      NO_GATEWAY,
      SHARED_BY_ALIAS,
      forbid(
        `^\\..*/(${SUBGRAPHS.filter((other) => other !== subgraph).join('|')})/`,
        'Subgraphs meet only through federation keys, events and ports.',
      ),
    ),
  })),
  {
    files: ['gateway/**/*.ts'],
    rules: importRules(
      SHARED_BY_ALIAS,
      forbid('(^|/)subgraphs/', 'Only gateway/wiring/subgraphs.ts imports a subgraph.'),
    ),
  },
  {
    files: ['gateway/wiring/subgraphs.ts'],
    rules: importRules(
      forbid('/subgraphs/[^/]+/(?!index\\.js$)', 'Import a subgraph through its index.ts.'),
    ),
  },
  {
    // The one tsconfig.json gives the browser's types to all code.
    files: SOURCE,
    ignores: [WEB_CONSOLE],
    rules: { 'no-restricted-globals': ['error', ...BROWSER_ONLY] },
  },
  {
    files: [WEB_CONSOLE],
    ignores: ['**/*.test.ts'],
    extends: [reactHooks.configs['recommended-latest']],
    rules: {
      ...importRules(
        forbid(
          '^(#shared/|node:)|/(subgraphs|shared|cli|http|federation|persisted|wiring)/',
          'The console is an ordinary client.',
        ),
      ),
      'no-restricted-syntax': ['error', ...ERROR_RULES, TEXT_STAYS_TEXT],
      'react-hooks/exhaustive-deps': 'error',
    },
  },
);
