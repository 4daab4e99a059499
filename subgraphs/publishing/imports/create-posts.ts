import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import { COMPANY, type Database, jsonb, sql } from '#shared/database';
import { type DomainError, ValidationError, type ValidationIssue } from '#shared/errors';
import { defineJob, enqueue } from '#shared/jobs';
import type { Allowance } from '../allowance.js';
import type { ChannelRow } from '../channels/channel.queries.js';
import { prepareImages } from '../media/attachments/prepare-media.js';
import { downloadAll } from '../media/intake/download-all.js';
import { mediaById } from '../media/library/media.queries.js';
import { askPostAllowance, insertPost } from '../posts/insert-post.js';
import { findChannels } from '../posts/post-channels.js';
import type { PostContent } from '../posts/post-content.js';
import { insertItem } from '../queues/locked-queue.js';
import { rollForward } from '../queues/roll-forward.js';
import type { PublishingContext } from '../services.js';
import { importById, type ImportRecord } from './import.queries.js';
import type { RowStatus } from './import.types.js';
import type { PlannedRow } from './plan-row.js';

/** An import gives up its worker this often, so that other imports and videos get their turn. */
const TURN = { rows: 250, milliseconds: 10_000 };

export const createPostsJob = defineJob(
  'create-imported-posts',
  z.object({ importId: z.string() }),
  { lane: 'heavy' },
);

interface Work {
  context: PublishingContext;
  record: ImportRecord;
  channels: ChannelRow[];
  allowance: Allowance;
}

/** Each row commits by itself, so a retry goes on where the last try stopped. */
export async function createPosts(
  context: PublishingContext,
  { importId }: { importId: string },
): Promise<void> {
  const { db } = context;
  const record = await importById(context, importId);
  if (!record) return;
  const rows = await db.rows<PlannedRow>(sql`
    select row, content, media, scheduled_at, fingerprint from publishing.post_import_row
    where company_id = ${COMPANY} and import_id = ${importId} and status = 'READY' order by row limit ${TURN.rows}`);
  if (rows.length === 0) {
    if (record.queueId) await rollForward(context, { queueId: record.queueId });
    await db.execute(
      sql`update publishing.post_import set is_done = true where company_id = ${COMPANY} and id = ${importId}`,
    );
    return;
  }

  const channels = (await findChannels(db, record.channelIds)).unwrapOr([]);
  const work = { context, record, channels, allowance: await askPostAllowance(context) };
  const deadline = Date.now() + TURN.milliseconds;
  for (const row of rows) {
    const made = await createPost(work, row);
    if (made.isErr())
      await settle(db, importId, row, { status: 'REFUSED', issues: issuesOf(made.error) });
    if (Date.now() > deadline) break;
  }
  await enqueue(db, createPostsJob, { importId }, { key: importId });
}

async function createPost(
  { context, record, channels, allowance }: Work,
  row: PlannedRow,
): Promise<Result<void, DomainError>> {
  const content = await withMedia(context, row);
  if (content.isErr()) return err(content.error);
  const { scheduledAt, fingerprint: key } = row;
  const queueId = scheduledAt ? null : record.queueId;
  const submit = scheduledAt !== null || queueId !== null;
  if (submit) await prepareImages(context, content.value, record.channelIds);

  return context.db.transaction(async (tx) => {
    // The same file may be being imported twice at once.
    await tx.lock(`idempotency-key:${key}`);
    const earlier = await tx.row<{ id: string }>(
      sql`select id from publishing.post where company_id = ${COMPANY} and idempotency_key = ${key}`,
    );
    if (earlier)
      return ok(
        await settle(tx, record.id, row, { status: 'ALREADY_IMPORTED', postId: earlier.id }),
      );

    const post = await insertPost(
      tx,
      {
        content: content.value,
        channels,
        scheduledAt,
        timeZone: record.timeZone,
        submit,
        idempotency: { key, inputHash: key },
      },
      { allowance, submitter: { cause: record.cause, services: context.services } },
    );
    if (post.isErr()) return err(post.error);
    const postId = post.value.id;
    // It waits there until the end, when all are placed in one pass.
    if (queueId) await insertItem(tx, queueId, { postId, platform: null, occurrenceAt: null });
    return ok(await settle(tx, record.id, row, { status: 'IMPORTED', postId }));
  });
}

/** An export names media of this company's library by id, and by address for any other's. */
async function withMedia(
  context: PublishingContext,
  { content, media }: PlannedRow,
): Promise<Result<PostContent, ValidationError>> {
  const own = await Promise.all(content.mediaIds.map((id) => mediaById(context, id)));
  if (media.length === 0 || (own.length > 0 && !own.includes(null))) return ok(content);
  return (await downloadAll(context, media)).map((mediaIds) => ({ ...content, mediaIds }));
}

function issuesOf(error: DomainError): ValidationIssue[] {
  return error instanceof ValidationError
    ? error.issues
    : [{ path: [], code: error.code, message: error.message }];
}

async function settle(
  db: Database,
  importId: string,
  { row }: PlannedRow,
  {
    status,
    postId,
    issues = [],
  }: { status: RowStatus; postId?: string; issues?: ValidationIssue[] },
): Promise<void> {
  await db.execute(sql`
    update publishing.post_import_row set status = ${status}, post_id = ${postId ?? null}, issues = ${jsonb(issues)}
    where company_id = ${COMPANY} and import_id = ${importId} and row = ${row} and status = 'READY'`);
}
