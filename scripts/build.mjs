// `node scripts/build.mjs [install] [server] [console]` makes a checkout ready to run or pack.
// Without arguments it takes all three steps. Each step leaves alone whatever is up to date.
import { buildConsole } from './build/console.mjs';
import { install } from './build/install.mjs';
import { withBuildLock } from './build/lock.mjs';
import { buildServer } from './build/server.mjs';

const STEPS = { install, server: buildServer, console: buildConsole };
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(STEPS);
if (!chosen.every((name) => Object.hasOwn(STEPS, name))) {
  throw new Error(`Choose from ${Object.keys(STEPS).join(', ')}.`);
}

try {
  await withBuildLock(async () => {
    for (const name of chosen) await STEPS[name]();
  });
} catch (error) {
  console.error(`The build failed. ${error.message}`);
  process.exitCode = 1;
}
