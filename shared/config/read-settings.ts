import { z } from 'zod';
import { ConfigError } from '#shared/errors';

export type Environment = Readonly<Record<string, string | undefined>>;

/**
 * Reads the variables that `shape` names. Call it at startup, so that a bad value stops Crier from
 * starting.
 */
export function readSettings<Shape extends z.ZodRawShape>(
  shape: Shape,
  environment: Environment,
): z.output<z.ZodObject<Shape>> {
  // Compose files and shells pass an unset variable on as an empty one.
  const given = Object.entries(environment).filter(([, value]) => value !== '');
  const parsed = z.object(shape).safeParse(Object.fromEntries(given));
  if (parsed.success) return parsed.data;

  const { issues } = parsed.error;
  const lines = issues.map(({ path, message }) => `${String(path[0])}: ${message}`);
  throw new ConfigError(String(issues[0]?.path[0]), `Bad setting. ${lines.join('; ')}`);
}

export function wholeNumberSetting(min: number, max: number): z.ZodType<number> {
  const error = `expected a whole number from ${min} to ${max}`;
  return z.coerce.number({ error }).int({ error }).min(min, { error }).max(max, { error });
}

/** Accepts an http or https address, and removes its trailing slash. */
export const addressSetting = z
  .url({ protocol: /^https?$/, error: 'expected an http:// or https:// address' })
  .transform((address) => address.replace(/\/+$/, ''));

export const listSetting = z.string().transform((list) =>
  list
    .split(',')
    .map((entry) => entry.trim())
    .filter((entry) => entry !== ''),
);
