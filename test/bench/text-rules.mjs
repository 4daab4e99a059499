// The CPU time that each platform's text rules take on the worst of several hostile texts.
// Run `npm run build && node test/bench/text-rules.mjs`.
import { PLATFORM_DEFINITIONS } from '../../dist/subgraphs/publishing/platforms/registry.js';
import { previewOfText } from '../../dist/subgraphs/publishing/previews/build-preview.js';

// Some rules take a short cut on a text far over the limit, so the middle lengths matter too.
const LENGTHS = [1000, 4400, 17_500, 70_000];
const UNITS = [
  ...[
    'a',
    'a.',
    'a-',
    'a_',
    '.',
    '/',
    ')',
    '(',
    ' ',
    '\n',
    '1',
    'é.',
    '日本.',
    'a.com ',
    'a.com/',
    'a.co',
  ],
  ...[
    'http://',
    'http://a.com/(',
    '@',
    '@a',
    '@a.',
    '@a@',
    '@[',
    '#',
    '#a',
    '#1',
    '$a ',
    '&amp;',
    '<',
  ],
  ...['\u0301', '\u200d', '\ufe0f', '👨‍', '🇦', '🏽', '1\ufe0f\u20e3'],
];
const PREFIXES = ['', 'https://a.com/', '@a', '#'];

function millisecondsOf(platform, text) {
  const before = process.cpuUsage();
  void previewOfText(platform, text).issues;
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

function worstAt(platform, length) {
  const runs = PREFIXES.flatMap((prefix) =>
    UNITS.map((unit) => {
      const text = prefix.padEnd(length, unit);
      // The lesser of two leaves out a garbage collection.
      return {
        prefix,
        unit,
        ms: Math.min(millisecondsOf(platform, text), millisecondsOf(platform, text)),
      };
    }),
  );
  const { prefix, unit, ms } = runs.reduce((worst, run) => (run.ms > worst.ms ? run : worst));
  return `${ms.toFixed(1)} ms ${JSON.stringify(prefix + unit)}`;
}

console.table(
  Object.fromEntries(
    PLATFORM_DEFINITIONS.map(({ platform }) => [
      platform,
      Object.fromEntries(LENGTHS.map((length) => [length, worstAt(platform, length)])),
    ]),
  ),
);
