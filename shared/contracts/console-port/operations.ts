import { z } from 'zod';
import { definePortCall } from '../port.js';

/** The signal that a manifest was uploaded or retired. */
export const MANIFESTS_CHANGED = 'manifests-changed';

export const MAX_OPERATION_ID_LENGTH = 200;

/** The text of a stored operation that the asker may run, by its id or its text's SHA-256. */
export const findOperation = definePortCall('platform-console', 'findOperation', {
  input: z.union([z.object({ id: z.string() }), z.object({ textHash: z.string() })]),
  output: z.string().nullable(),
});

/** Clients write a hash with or without this prefix, and mean the same. */
export function bareOperationId(id: string): string {
  return id.replace(/^sha256:/, '');
}
