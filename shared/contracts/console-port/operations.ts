import { z } from 'zod';
import { definePortCall } from '../port.js';

/** The signal that a manifest was uploaded or retired. */
export const MANIFESTS_CHANGED = 'manifests-changed';

export const MAX_OPERATION_ID_LENGTH = 200;

/** Finds the text of a stored operation that the caller may run, by its id or its SHA-256. */
export const findOperation = definePortCall('platform-console', 'findOperation', {
  input: z.union([z.object({ id: z.string() }), z.object({ textHash: z.string() })]),
  output: z.string().nullable(),
});

/**
 * Removes the prefix that some clients put before a hash, because both forms name one operation.
 */
export function bareOperationId(id: string): string {
  return id.replace(/^sha256:/, '');
}
