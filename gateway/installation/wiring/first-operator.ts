import type { z } from 'zod';
import { setUpInstallation, systemCaller } from '#shared/contracts';
import type { Runtime } from '#shared/runtime';

export type FirstCredentials = NonNullable<z.output<typeof setUpInstallation.output>>;

/** Returns null unless the database is empty. Show the credentials: they cannot be read again. */
export function makeFirstOperator(runtime: Runtime): Promise<FirstCredentials | null> {
  return runtime.ask(systemCaller('start'), setUpInstallation, {});
}
