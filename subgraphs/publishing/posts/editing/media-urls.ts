import { err, type Result } from 'neverthrow';
import { z } from 'zod';
import type { EntitlementError } from '#shared/contracts';
import { ValidationError } from '#shared/errors';
import type { Context } from '#shared/runtime';
import { type Allowance, checkAllowance } from '../../allowances/index.js';
import { deleteMedia, importMediaFromUrl } from '../../media/index.js';
import { countPostsThisMonth } from '../post.queries.js';

export const mediaUrlsSchema = z.array(z.string().max(2000)).max(35);

/**
 * Adds a new post's `mediaUrls` to the library, one by one, and gives their ids to `makePost`.
 * They stay only if that succeeds, and none is fetched for a post that the allowance has no room for.
 */
export async function withDownloads<Value, Failure>(
  context: Context,
  {
    sources,
    allowance,
  }: { sources: { url: string; altText?: string | null }[]; allowance: Allowance },
  makePost: (mediaIds: string[]) => Promise<Result<Value, Failure>>,
): Promise<Result<Value, Failure | ValidationError | EntitlementError>> {
  if (sources.length === 0) return makePost([]);
  const room = await context.db.transaction((tx) =>
    checkAllowance(tx, allowance, countPostsThisMonth),
  );
  if (room.isErr()) return err(room.error);

  const ids: string[] = [];
  let isUsed = false;
  try {
    for (const [index, source] of sources.entries()) {
      const media = await importMediaFromUrl(context, source);
      if (media.isErr()) {
        const path = ['mediaUrls', String(index)];
        return err(new ValidationError(media.error.issues.map((found) => ({ ...found, path }))));
      }
      ids.push(media.value.id);
    }
    const made = await makePost(ids);
    isUsed = made.isOk();
    return made;
  } finally {
    // This refuses a file that someone has put on a post meanwhile, which should stay.
    if (!isUsed) for (const id of ids) await deleteMedia(context.db, id);
  }
}
