import { z } from 'zod';
import type { GraphApi } from './graph-api.js';

/** Null on any fault: the post is live by now, and a new one is often not readable yet. */
export async function readPermalink(
  id: string,
  field: 'permalink' | 'permalink_url',
  api: GraphApi,
): Promise<string | null> {
  const answer = z.object({ [field]: z.string() });
  const read = await api.get(`/${id}`, answer, { fields: field });
  return read.unwrapOr(null)?.[field] ?? null;
}
