import type { Frame } from './media-facts.js';

const SIZE_UNITS = [
  ['GB', 1e9],
  ['MB', 1e6],
] as const;
const alternatives = new Intl.ListFormat('en-GB', { type: 'disjunction' });

export function figure(value: number): string {
  return String(Number(value.toFixed(2)));
}

export function sizeInWords(bytes: number): string {
  const [unit, factor] = SIZE_UNITS.find(([, size]) => bytes >= size) ?? ['kB', 1e3];
  return `${figure(bytes / factor)} ${unit}`;
}

export function frameInWords({ width, height }: Frame): string {
  return `${width}×${height}`;
}

export function anyOf(words: readonly string[]): string {
  return alternatives.format(words);
}
