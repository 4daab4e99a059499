import { type EngagementPart, type PostFigures, postFiguresSchema } from '#shared/contracts';

/** Null means that the platform gave no figure. It never stands for 0. */
export type Figure = number | null;

export interface Engagement {
  engagements: Figure;
  engagementRate: Figure;
}

export const POST_COUNTS = postFiguresSchema.keyof().options;

/** Sums the figures that are not null, as SQL's `sum` does. The sum of none is null. */
export function sumOf(figures: Figure[]): Figure {
  return figures.reduce((sum, figure) => (figure === null ? sum : (sum ?? 0) + figure), null);
}

export function percentOf(part: Figure, whole: Figure): Figure {
  // Multiplying first keeps a whole percentage whole: 7 / 100 * 100 is not 7 in floating point.
  return part === null || !whole ? null : (part * 100) / whole;
}

export function engagementOf(figures: PostFigures, parts: EngagementPart[]): Engagement {
  const engagements = sumOf(parts.map((part) => figures[part]));
  return { engagements, engagementRate: percentOf(engagements, figures.impressions) };
}

export function figuresFrom<Name extends string>(
  names: readonly Name[],
  figureOf: (name: Name) => Figure,
): Record<Name, Figure> {
  return Object.fromEntries(names.map((name) => [name, figureOf(name)])) as Record<Name, Figure>;
}

/** Fills the gaps in `preferred` from `fallback`, so that a known figure is never lost. */
export function mergeFigures<Name extends string>(
  names: readonly Name[],
  preferred: Partial<Record<NoInfer<Name>, Figure>>,
  fallback: Partial<Record<NoInfer<Name>, Figure>> = {},
): Record<Name, Figure> {
  return figuresFrom(names, (name) => preferred[name] ?? fallback[name] ?? null);
}
