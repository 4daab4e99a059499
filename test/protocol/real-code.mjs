// Loads the protocol and the matching from their sources, with a mutation if one is given.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileFunction } from 'node:vm';
import { transformSync } from '@swc/core';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const DELIVERY = path.join(ROOT, 'subgraphs/publishing/delivery');
const ENTRIES = [
  'protocol/transition.ts',
  'protocol/state.ts',
  'protocol/timing.ts',
  'matching/judge-listing.ts',
  'matching/platform-clock.ts',
];
const compiled = new Map();

/**
 * A patch is `[file, pattern, replacement]`. `wrap` takes the real `transition` and gives another.
 * The loaded code's `Date.now()` is `processClock.now`, which the simulation sets wrong on purpose.
 */
export function loadRealCode({ patches = [], wrap = (transition) => transition } = {}) {
  const processClock = { now: 0 };
  class ProcessDate extends Date {
    static now = () => processClock.now;
  }
  const unused = new Set(patches);
  const modules = new Map();

  function load(file) {
    if (modules.has(file)) return modules.get(file);
    let source = readFileSync(file, 'utf8');
    for (const patch of patches.filter(([name]) => path.join(DELIVERY, name) === file)) {
      const pieces = source.split(patch[1]);
      if (pieces.length !== 2) continue;
      source = pieces.join(patch[2]);
      unused.delete(patch);
    }
    const exports = {};
    modules.set(file, exports);
    const require = (name) => load(resolve(name, file));
    compile(source, file)(exports, require, ProcessDate);
    return exports;
  }

  const code = Object.assign({}, ...ENTRIES.map((name) => load(path.join(DELIVERY, name))));
  for (const [name, pattern] of unused)
    throw new Error(`A mutation is out of date. ${name} must hold this exactly once: ${pattern}`);
  return { ...code, transition: wrap(code.transition), processClock };
}

function resolve(name, importer) {
  if (name === '#shared/errors') return path.join(ROOT, 'shared/errors/app-error.ts');
  if (!name.startsWith('.')) throw new Error(`${importer} must stay pure, but imports ${name}.`);
  return path.resolve(path.dirname(importer), name.replace(/\.js$/, '.ts'));
}

function compile(source, filename) {
  if (!compiled.has(source)) {
    const { code } = transformSync(source, {
      swcrc: false,
      jsc: { target: 'es2022', parser: { syntax: 'typescript' } },
      module: { type: 'commonjs' },
    });
    compiled.set(source, code);
  }
  return compileFunction(compiled.get(source), ['exports', 'require', 'Date'], { filename });
}
