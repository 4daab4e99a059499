export const SERVED_ROLES = [
  'gateway',
  'publishing',
  'analytics',
  'platform-console',
  'worker',
] as const;

/** What one process is. `crier start` is all of them. */
export type Role = (typeof SERVED_ROLES)[number] | 'all';
