import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import { ValidationError } from '#shared/errors';
import type { PublishingContext } from '../../services.js';
import { importMediaFromUrl } from './import-from-url.js';

export const mediaUrlsSchema = z.array(z.string().max(2000)).max(35);

/** Adds a post's `mediaUrls` to the library, one by one, and returns their ids in order. */
export async function downloadAll(
  context: PublishingContext,
  sources: { url: string; altText?: string | null }[],
): Promise<Result<string[], ValidationError>> {
  const ids: string[] = [];
  for (const [index, source] of sources.entries()) {
    const media = await importMediaFromUrl(context, source);
    if (media.isErr()) {
      return err(
        new ValidationError(
          media.error.issues.map((found) => ({ ...found, path: ['mediaUrls', String(index)] })),
        ),
      );
    }
    ids.push(media.value.id);
  }
  return ok(ids);
}
