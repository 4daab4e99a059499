import { err, ok, type Result } from 'neverthrow';
import type { Measured } from './adapter.js';
import type { Fault } from './fault.js';

/** Collects what a platform refused or left out, so that one metric never costs the others. */
export class MetricWarnings {
  readonly #lines: string[] = [];

  add(line: string): void {
    this.#lines.push(line);
  }

  /** A refusal becomes a warning and null. Rate limits, token faults and outages stay faults. */
  tolerate<Value>(metric: string, result: Result<Value, Fault>): Result<Value | null, Fault> {
    if (result.isOk()) return result;
    if (result.error.kind !== 'rejected') return err(result.error);
    this.add(`${metric} could not be read. ${result.error.message}`);
    return ok(null);
  }

  /** A figure that the answer should have held. */
  expected(metric: string, figure: number | null | undefined): number | null {
    if (figure == null) this.add(`${metric} was left out of the platform's answer.`);
    return figure ?? null;
  }

  beside<Figures>(figures: Figures): Measured<Figures> {
    return { figures, warnings: this.#lines };
  }
}
