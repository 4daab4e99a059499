export const SERVED_ROLES = [
  'gateway',
  'publishing',
  'analytics',
  'platform-console',
  'worker',
] as const;

/** A role says what one process does. `crier start` takes all roles at once. */
export type ProcessRole = (typeof SERVED_ROLES)[number] | 'all';
