// A breadth-first search of every world that a scenario can reach, so a trace is a shortest one.
import { admitsDoubt, brokenInvariant, isAtRest } from '../model/invariants.mjs';
import { land } from '../model/platform.mjs';
import { addRow, newWorld } from '../model/store.mjs';
import { NOW } from './abstract-time.mjs';
import { movesOf } from './moves.mjs';
import { WorldKeys } from './world-key.mjs';

function firstWorld(
  code,
  { platform, contents, budgets, dueTimes = [NOW, NOW], byOthers = [] },
  seen,
) {
  const world = newWorld(code, platform, NOW, seen);
  contents.forEach((content, place) => addRow(world, 'AB'[place], content, dueTimes[place]));
  for (const content of byOthers) land(world, { owner: null, step: 0, parentId: null, content });
  return { ...world, maxRetries: 1, turns: [], requests: [], backup: null, budgets };
}

function after(world, move) {
  const next = {
    ...world,
    rows: world.rows.map((row) => ({ ...row })),
    turns: world.turns.map((turn) => ({ ...turn })),
  };
  move.act(next);
  next.turns = next.turns.filter(({ commands }) => commands.length > 0);
  return next;
}

/**
 * Gives the count of states, what was reached, and the first violation with its trace.
 * With `until`, the search goes on past any other kind of broken invariant.
 */
export function check(code, scenario, until) {
  const [seen, endings, keys] = [new Set(), new Set(), new WorldKeys()];
  const start = firstWorld(code, scenario, seen);
  const numbers = new Map([[keys.keyOf(start), 0]]);
  const [parents, choices] = [[-1], [-1]];
  /** The `due` moves of state n lead to `targets[firstTarget[n]]` and those up to the next state's. */
  const [firstTarget, targets] = [[], []];

  const result = (kind, number) => ({
    name: scenario.name,
    states: numbers.size,
    changes: [...seen],
    endings: [...endings],
    violation: kind ? { kind, trace: traceTo(number) } : null,
  });
  function traceTo(last) {
    const path = [];
    for (let number = last; number > 0; number = parents[number]) path.unshift(choices[number]);
    let world = start;
    return path.map((choice) => {
      const move = movesOf(world, scenario)[choice];
      world = after(world, move);
      keys.keyOf(world);
      const rows = world.rows.map(({ id, state }) => `${id} ${state.name}`).join(', ');
      return `${move.name}  [${rows}; live: ${world.posts.map(({ id }) => id).join(' ') || 'none'}]`;
    });
  }

  for (let level = [start]; level.length > 0;) {
    const nextLevel = [];
    for (const world of level) {
      const number = firstTarget.push(targets.length) - 1;
      const moves = movesOf(world, scenario);
      if (moves.every(({ kind }) => kind !== 'due')) {
        if (!world.rows.every((row) => isAtRest(world, row))) return result('never-ended', number);
        for (const row of world.rows) endings.add(endingOf(world, row));
      }
      for (const [choice, move] of moves.entries()) {
        const next = after(world, move);
        const key = keys.keyOf(next);
        let target = numbers.get(key);
        const found = next.violations[0]?.kind ?? (target === undefined && firstBroken(next));
        const broken = until && found !== until ? null : found;
        if (target === undefined || broken) {
          target = parents.push(number) - 1;
          choices.push(choice);
          if (broken) return result(broken, target);
          numbers.set(key, target);
          nextLevel.push(next);
        }
        if (move.kind === 'due') targets.push(target);
      }
    }
    level = nextLevel;
  }
  firstTarget.push(targets.length);
  const looping = findCycle(firstTarget, targets);
  return looping === null ? result(null) : result('never-ended', looping);
}

function firstBroken(world) {
  return world.rows.map((row) => brokenInvariant(world, row)).find(Boolean);
}

function endingOf(world, row) {
  const { name, failure, warning } = row.state;
  const isLive = admitsDoubt(row) && world.posts.some(({ owner }) => owner === row.id);
  return [name, (warning ?? failure)?.code, isLive && 'live'].filter(Boolean).join(' ');
}

/**
 * A state on a cycle of `due` moves, or null. The other moves cannot go on for ever: each `chance`
 * uses something up, and each `poll` takes time, so the timer that is running comes to its end.
 */
function findCycle(firstTarget, targets) {
  const [OPEN, CLOSED] = [1, 2];
  const marks = new Uint8Array(firstTarget.length - 1);
  const cursors = Uint32Array.from(firstTarget);
  for (let root = 0; root < marks.length; root += 1) {
    const path = marks[root] ? [] : [root];
    while (path.length > 0) {
      const number = path.at(-1);
      marks[number] = OPEN;
      if (cursors[number] === firstTarget[number + 1]) {
        marks[path.pop()] = CLOSED;
        continue;
      }
      const target = targets[cursors[number]++];
      if (marks[target] === OPEN) return target;
      if (!marks[target]) path.push(target);
    }
  }
  return null;
}
