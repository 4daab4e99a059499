import type { Platform, PostOptionsInput } from '../api/generated.js';
import { PLATFORMS } from './registry.js';

export type OptionValues = Record<string, unknown>;

/** Returns the name of a platform's field in PostOptionsInput. */
export function optionsKeyOf(platform: string): string {
  return platform.toLowerCase();
}

/** Returns the stored options, with a null for each field that they lack. Unknown ones are kept. */
export function optionValuesOf(stored: unknown): OptionValues {
  const blanks = Object.entries(PLATFORMS).flatMap(([platform, { options }]) =>
    Object.keys(options).map((path): Leaf => [`${optionsKeyOf(platform)}.${path}`, null]),
  );
  return treeOf([...blanks, ...leavesOf(stored)]);
}

/** Returns only the options that have been filled in. */
export function optionsInput(values: OptionValues): PostOptionsInput {
  const given = leavesOf(values).filter(([, value]) => isGiven(value));
  const demanded = Object.entries(PLATFORMS)
    .flatMap(([platform, { groupDefaults = {} }]) =>
      Object.entries(groupDefaults).map(([group, defaults]): Leaf => [
        `${optionsKeyOf(platform)}.${group}`,
        defaults,
      ]),
    )
    .filter(([group]) => given.some(([path]) => path.startsWith(`${group}.`)))
    .flatMap(([group, defaults]) => leavesOf(defaults, `${group}.`));
  return treeOf([...demanded, ...given]);
}

/** Returns a line for each option of one platform that is set. */
export function optionsInWords(options: unknown, platform: Platform): string[] {
  const own = isGroup(options) ? options[optionsKeyOf(platform)] : undefined;
  return leavesOf(own)
    .filter(([, value]) => isGiven(value))
    .map(([path, value]) => {
      const field = PLATFORMS[platform].options[path];
      const plain = typeof value === 'boolean' ? (value ? 'yes' : 'no') : [value].flat().join(', ');
      return `${field?.label ?? path}: ${field?.kind === 'choice' ? (field.choices[plain] ?? plain) : plain}`;
    });
}

/** A dotted path, and the value at its end. */
type Leaf = [string, unknown];

function leavesOf(tree: unknown, prefix = ''): Leaf[] {
  return Object.entries(isGroup(tree) ? tree : {}).flatMap(([key, value]): Leaf[] =>
    isGroup(value) ? leavesOf(value, `${prefix}${key}.`) : [[prefix + key, value]],
  );
}

/** Of two leaves with one path, the later wins. A null never replaces a group. */
function treeOf(leaves: Leaf[]): OptionValues {
  const tree: OptionValues = {};
  for (const [path, value] of leaves) {
    const keys = path.split('.');
    const last = keys.pop() ?? path;
    const group = keys.reduce((parent, key) => (parent[key] ??= {}) as OptionValues, tree);
    group[last] = value ?? group[last] ?? null;
  }
  return tree;
}

function isGroup(value: unknown): value is OptionValues {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isGiven(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : value !== null && value !== '';
}
