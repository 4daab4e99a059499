import { err, ok } from 'neverthrow';
import { z } from 'zod';
import type { LookUpResult, Session, Step } from '../adapter-interface/adapter.js';
import type { PlatformResult } from '../adapter-interface/fault.js';
import { callServer, readAnswer, statusSchema, toPublishedPost } from './api.js';
import { uploadedIds } from './media.js';
import { optionsSchema } from './options.js';
import { serverOf } from './server.js';
import { showsText } from './status-text.js';

const PAGE_SIZE = 40;
const MAX_PAGES = 25;

const listedSchema = statusSchema.extend({
  created_at: z.coerce.date(),
  content: z.string(),
  spoiler_text: z.string().nullish(),
  in_reply_to_id: z.string().nullish(),
  reblog: z.unknown().optional(),
  media_attachments: z.array(z.object({ id: z.string() })).default([]),
});
type Listed = z.output<typeof listedSchema>;

/**
 * This never answers `safe-to-resend`, because a server may ignore the idempotency key, or may have
 * forgotten it.
 */
export async function lookUp(
  step: Step,
  session: Session,
  since: Date,
): PlatformResult<LookUpResult> {
  const path = `/api/v1/accounts/${serverOf(session.account).accountId}/statuses`;
  const statuses: Listed[] = [];
  for (let pages = 0; pages < MAX_PAGES; pages++) {
    const sent = await callServer(session, path, {
      query: { limit: String(PAGE_SIZE), exclude_reblogs: 'true', max_id: statuses.at(-1)?.id },
    });
    const page = readAnswer(sent, z.array(listedSchema));
    if (page.isErr()) return err(page.error);

    statuses.push(...page.value);
    const oldest = page.value.at(-1);
    const namesNextPage = sent.isOk() && sent.value.headers.link?.includes('rel="next"') === true;
    const hasMore = page.value.length >= PAGE_SIZE || namesNextPage;
    if (!oldest || oldest.created_at < since || !hasMore) return ok(match(step, statuses));
  }
  const reason = `The account has posted over ${statuses.length} times since, too many to search.`;
  return ok({ outcome: 'cannot-tell', reason });
}

function match(step: Step, statuses: Listed[]): LookUpResult {
  const [mediaId] = uploadedIds(step);
  if (mediaId === undefined) {
    const candidates = statuses
      .filter((status) => isSameTextPost(status, step))
      .map((status) => ({ post: toPublishedPost(status), createdAt: status.created_at }));
    return { outcome: 'candidates', candidates };
  }
  // An upload can be attached once only, so it identifies its status.
  const owner = statuses.find((status) =>
    status.media_attachments.some(({ id }) => id === mediaId),
  );
  return owner
    ? { outcome: 'found', post: toPublishedPost(owner) }
    : { outcome: 'candidates', candidates: [] };
}

function isSameTextPost(status: Listed, step: Step): boolean {
  const { contentWarning } = optionsSchema.parse(step.options);
  return (
    status.reblog == null &&
    status.media_attachments.length === 0 &&
    (status.in_reply_to_id ?? null) === (step.parent?.externalId ?? null) &&
    // Servers may escape or trim a warning, so only its presence is compared.
    Boolean(status.spoiler_text) === Boolean(contentWarning) &&
    showsText(status.content, step.text)
  );
}
