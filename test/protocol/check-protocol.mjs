// npm run check-protocol [-- --small | --largest]
import { parseArgs } from 'node:util';
import { BOUNDS } from './check/scenarios.mjs';
import { check } from './check/search.mjs';
import { drawnChanges } from './drawing.mjs';
import { loadRealCode } from './real-code.mjs';

const { values } = parseArgs({
  options: { small: { type: 'boolean' }, largest: { type: 'boolean' } },
});
const code = loadRealCode();
const drawn = drawnChanges();
let total = 0;
for (const scenario of BOUNDS[values.small ? 'small' : values.largest ? 'largest' : 'large']) {
  const { name, states, changes, violation } = check(code, scenario);
  total += states;
  console.log(`${states.toLocaleString('en').padStart(10)} states: ${name}`);
  const undrawn = changes.filter((change) => !drawn.includes(change));
  if (undrawn.length > 0) console.log('Changes of state that the drawing lacks:', undrawn);
  if (violation) console.log([`Violation: ${violation.kind}`, ...violation.trace].join('\n  '));
  if (violation || undrawn.length > 0) process.exitCode = 1;
}
const seconds = (process.cpuUsage().user / 1e6).toFixed(0);
console.log(`${total.toLocaleString('en').padStart(10)} states in all, in ${seconds} s of CPU`);
