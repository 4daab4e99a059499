// The promise, as statements about what is stored and what is really on the platform.

/** It has ended, or waits for a person: it is held, or a draft. */
export const isAtRest = ({ code }, { state }) =>
  code.hasEnded(state) || state.name === 'HELD' || state.dueAt === null;

/** The declared exception: the delivery itself says that Crier does not know. */
export const admitsDoubt = ({ state }) => state.warning?.code === 'UNKNOWN_AFTER_RESTORE';

/** The kind of the first invariant that this delivery breaks, or null. */
export function brokenInvariant(world, row) {
  const { name, steps, warning } = row.state;
  const own = world.posts.filter(({ owner }) => owner === row.id);
  if (new Set(own.map(({ step }) => step)).size < own.length) return 'duplicate';

  const isLive = ({ post }, index) =>
    own.some(({ id, step }) => step === index && (post === null || post.externalId === id));
  if (steps.some((step, index) => step.isDone && !isLive(step, index))) return 'published-not-live';
  // Only a warning excuses a part that is missing, and nothing excuses the first.
  const needed = warning ? row.content.parts.slice(0, 1) : row.content.parts;
  if (name === 'PUBLISHED' && needed.some((_, index) => !steps[index]?.isDone))
    return 'published-not-live';

  const claimsToKnow =
    name === 'FAILED' ||
    name === 'CANCELED' ||
    (name === 'PUBLISHED' && warning?.code !== 'OUTCOME_UNKNOWN');
  // A wording that a restore has forgotten cannot be looked for, so the claim is about the stored one.
  const isUnreported = ({ step, content }) => !steps[step]?.isDone && content === row.content;
  return claimsToKnow && !admitsDoubt(row) && own.some(isUnreported) ? 'ended-but-live' : null;
}
