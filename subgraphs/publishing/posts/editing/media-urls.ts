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
 * Downloads a new post's `mediaUrls` into the library, one by one, and gives their ids to
 * `makePost`. If that fails, they are deleted again. Nothing is downloaded if the company's package
 * has no room for another post.
 */
export async function withDownloads<Value, PostError>(
  context: Context,
  {
    sources,
    allowance,
  }: { sources: { url: string; altText?: string | null }[]; allowance: Allowance },
  makePost: (mediaIds: string[]) => Promise<Result<Value, PostError>>,
): Promise<Result<Value, PostError | ValidationError | EntitlementError>> {
  if (sources.length === 0) return makePost([]);
  const allowed = await context.db.transaction((tx) =>
    checkAllowance(tx, allowance, countPostsThisMonth),
  );
  if (allowed.isErr()) return err(allowed.error);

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
    // If someone has put one of the files on a post in the meantime, `deleteMedia` refuses it. That
    // file should stay, so the error is ignored.
    if (!isUsed) for (const id of ids) await deleteMedia(context.db, id);
  }
}
