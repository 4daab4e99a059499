import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';

const FEW_CORES = 2;

/** Fits V8's garbage collector to a server whose requests are many and short. */
export function tuneCollector(): void {
  // Under load, requests in flight survive a collection, and V8 then takes their objects for long-lived.
  setFlagsFromString('--no-allocation-site-pretenuring');
  // With PostgreSQL on the other core, helper threads only wait for their turn.
  if (availableParallelism() <= FEW_CORES) setFlagsFromString('--no-parallel-scavenge');
}
