import { DELIVERIES_PER_SEED, Episode } from './episode.mjs';

const MAX_FAILURES_KEPT = 20;
const add = (counts, key) => (counts[key] = (counts[key] ?? 0) + 1);

/** Runs the seeds from `firstSeed` on. With `until`, it stops at the first violation of that kind. */
export function simulate(code, { deliveries, firstSeed = 1, until, ...options }) {
  const seen = new Set();
  const report = { totals: {}, platforms: {}, endings: {}, violations: {}, failures: [] };
  const lastSeed = firstSeed + Math.ceil(deliveries / DELIVERIES_PER_SEED) - 1;
  for (let seed = firstSeed; seed <= lastSeed && !report.violations[until]; seed += 1) {
    const episode = new Episode(code, seed, { seen, ...options });
    const { violations, records } = episode.run();
    report.lastSeed = seed;
    for (const violation of violations) {
      add(report.violations, violation.kind);
      if (report.failures.length < MAX_FAILURES_KEPT) report.failures.push({ seed, ...violation });
    }
    const platform = (report.platforms[episode.world.platform.name] ??= {});
    for (const record of records) {
      add(report.endings, record.name);
      for (const name of countersOf(record)) [report.totals, platform].forEach((c) => add(c, name));
    }
  }
  return { ...report, changes: [...seen] };
}

function countersOf({ wasUnknown, wasRestored, wasLeftToPerson, ...record }) {
  const group = wasRestored ? 'restored' : wasUnknown ? 'unknown' : 'other';
  return [
    'deliveries',
    group,
    ...(wasLeftToPerson ? ['left', `${group}Left`] : []),
    ...(record.isLiveWithWarning ? ['liveWithWarning'] : []),
    ...(record.isLiveReworded ? ['liveReworded'] : []),
  ];
}
