import { z } from 'zod';
import type { Measured } from './adapter.js';

/** A count in a platform's answer. One that is missing, hidden or odd costs only itself. */
export const reportedCount = z.number().nonnegative().nullable().catch(null);

/** Lays what the platform should have reported over `base`, and warns of each gap in it. */
export function reportedFigures<Figures>(
  base: Figures,
  reported: Partial<Record<keyof Figures, number | null>>,
): Measured<Figures> {
  const warnings = Object.entries(reported)
    .filter(([, value]) => value === null)
    .map(([name]) => `The platform gave no figure for ${name}.`);
  return { figures: { ...base, ...reported }, warnings };
}
