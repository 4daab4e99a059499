import { z } from 'zod';

export const GRAPH_VERSION = 'v27.0';

export const versionSetting = z
  .string()
  .regex(/^v\d{1,3}\.\d{1,2}$/, `expected a version, such as ${GRAPH_VERSION}`);

/** Those of these settings that have no value. */
export function unsetAmong<Settings>(
  settings: Settings,
  names: (keyof Settings & string)[],
): string[] {
  return names.filter((name) => settings[name] === undefined);
}
