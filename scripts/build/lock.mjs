import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { inRoot } from './checkout.mjs';

const CLAIMS = inRoot('.crier/build-lock');
/** The system gives a dead process's id to another in time, so an old claim does not count. */
const LONGEST_BUILD_MS = 20 * 60_000;

/**
 * Lets one process at a time install and build in this checkout.
 *
 * No library can do this, because the lock also guards the first install. A single lock file would
 * not be safe either: when its owner is killed, two waiting processes may both remove it and both
 * go on. So each process writes a claim of its own, named after its id, and only then looks for
 * the claims of other living processes. Of two that come together, at least one sees the other.
 * Whoever sees another claim withdraws its own, and tries again after a random pause.
 */
export async function withBuildLock(work) {
  const claim = path.join(CLAIMS, String(process.pid));
  mkdirSync(CLAIMS, { recursive: true });
  for (let attempt = 0; ; attempt++) {
    writeFileSync(claim, '');
    const other = readdirSync(CLAIMS).find(isClaimOfAnother);
    if (other === undefined) break;
    rmSync(claim);
    if (attempt === 5) console.error(`Waiting for the build in process ${other}…`);
    await sleep(50 + Math.random() * 200);
  }
  try {
    return await work();
  } finally {
    rmSync(claim, { force: true });
  }
}

function isClaimOfAnother(name) {
  const pid = Number(name);
  const claim = statSync(path.join(CLAIMS, name), { throwIfNoEntry: false });
  if (pid === process.pid || !claim || Date.now() - claim.mtimeMs > LONGEST_BUILD_MS) return false;
  try {
    // Signal 0 sends nothing. It only asks whether the process exists.
    return process.kill(pid, 0);
  } catch (error) {
    return error.code === 'EPERM';
  }
}
