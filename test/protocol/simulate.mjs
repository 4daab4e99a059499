// npm run simulate [-- --deliveries N] [-- --seed N [--only d7]]
import { parseArgs } from 'node:util';
import { drawnChanges } from './drawing.mjs';
import { loadRealCode } from './real-code.mjs';
import { DELIVERIES_PER_SEED } from './simulation/episode.mjs';
import { simulate } from './simulation/run-seeds.mjs';

const { values } = parseArgs({
  options: {
    deliveries: { type: 'string', default: '1000000' },
    seed: { type: 'string' },
    only: { type: 'string' },
  },
});

function wholeNumber(name) {
  if (/^[1-9]\d{0,8}$/.test(values[name])) return Number(values[name]);
  console.error(`--${name} must be a whole number from 1 to 999999999.`);
  return process.exit(2);
}

const log = (line, id) => (!values.only || !id || id === values.only) && console.log(line);
const report = simulate(
  loadRealCode(),
  values.seed
    ? { deliveries: DELIVERIES_PER_SEED, firstSeed: wholeNumber('seed'), log }
    : { deliveries: wholeNumber('deliveries') },
);

const share = (part = 0, whole = 0) => `${((100 * part) / (whole || 1)).toFixed(1)}% of ${whole}`;
const sharesOf = (counts) => ({
  all: share(counts.left, counts.deliveries),
  'unknown outcomes': share(counts.unknownLeft, counts.unknown),
  restored: share(counts.restoredLeft, counts.restored),
});
const { totals, platforms, endings, violations, failures } = report;
console.log('Left UNCONFIRMED or held at some point:');
console.table(
  Object.fromEntries(
    Object.entries({ ...platforms, total: totals }).map(([name, of]) => [name, sharesOf(of)]),
  ),
);
console.log('States at the end:', endings);
console.log('Live, with the warning UNKNOWN_AFTER_RESTORE:', totals.liveWithWarning ?? 0);
console.log('Canceled, and live in a wording that a restore forgot:', totals.liveReworded ?? 0);
const none = { duplicate: 0, 'published-not-live': 0, 'ended-but-live': 0, 'never-ended': 0 };
console.log('Violations:', { ...none, 'gave-up': 0, late: 0, ...violations });
for (const { seed, kind, id } of failures)
  console.log(`${kind}: npm run simulate -- --seed ${seed} --only ${id}`);
const undrawn = report.changes.filter((change) => !drawnChanges().includes(change));
if (undrawn.length > 0) console.log('Changes of state that the drawing lacks:', undrawn);
console.log(`${(process.cpuUsage().user / 1e6).toFixed(0)} s of CPU`);
process.exitCode = failures.length + undrawn.length > 0 ? 1 : 0;
