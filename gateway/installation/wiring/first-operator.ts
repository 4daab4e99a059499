import type { z } from 'zod';
import { setUpInstallation, systemCaller } from '#shared/contracts';
import type { Runtime } from '#shared/runtime';

export type FirstCredentials = NonNullable<z.output<typeof setUpInstallation.output>>;

/** Null unless the database is empty. The credentials cannot be had again, so show them. */
export function makeFirstOperator(runtime: Runtime): Promise<FirstCredentials | null> {
  return runtime.ask(systemCaller('start'), setUpInstallation, {});
}
