import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import type { Measured } from '../adapter-interface/adapter.js';
import type { Fault } from '../adapter-interface/fault.js';

/**
 * Collects warnings about metrics that a platform refused or left out, so that the other metrics
 * are still reported.
 */
export class MetricWarnings {
  readonly #lines: string[] = [];

  add(line: string): void {
    this.#lines.push(line);
  }

  /**
   * Turns a `rejected` fault into a warning and null. Rate limits, token faults and outages stay
   * faults.
   */
  tolerate<Value>(metric: string, result: Result<Value, Fault>): Result<Value | null, Fault> {
    if (result.isOk()) return result;
    if (result.error.kind !== 'rejected') return err(result.error);
    this.add(`${metric} could not be read. ${result.error.message}`);
    return ok(null);
  }

  /** Gives a figure that the answer should have held, and adds a warning if it is missing. */
  expected(metric: string, figure: number | null | undefined): number | null {
    if (figure == null) this.add(`${metric} was left out of the platform's answer.`);
    return figure ?? null;
  }

  attachTo<Figures>(figures: Figures): Measured<Figures> {
    return { figures, warnings: this.#lines };
  }
}

/**
 * A count in a platform's answer. A missing, hidden or malformed count becomes null, so the others
 * can still be read.
 */
export const reportedCount = z.number().nonnegative().nullable().catch(null);

/** Merges the reported figures into `base`, with a warning for each one that is null. */
export function reportedFigures<Figures>(
  base: Figures,
  reported: Partial<Record<keyof Figures, number | null>>,
): Measured<Figures> {
  const warnings = Object.entries(reported)
    .filter(([, value]) => value === null)
    .map(([name]) => `The platform gave no figure for ${name}.`);
  return { figures: { ...base, ...reported }, warnings };
}
