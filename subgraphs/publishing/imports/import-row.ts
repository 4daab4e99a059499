import { err, ok, type Result } from 'neverthrow';
import type { DomainError } from '#shared/contracts';
import { COMPANY, type Database, jsonb, sql } from '#shared/database';
import { AppError, ValidationError, type ValidationIssue } from '#shared/errors';
import type { Context } from '#shared/runtime';
import type { Allowance } from '../allowances/index.js';
import type { ChannelRow } from '../channels/index.js';
import { type PostContent, prepareImages } from '../content/index.js';
import { mediaById } from '../media/index.js';
import { insertPost, submitterOf, withDownloads } from '../posts/index.js';
import { holdQueue, insertItem } from '../queues/index.js';
import { findHolders, recordImported, whatIsLeft } from './earlier-posts.js';
import type { ImportRecord } from './import.queries.js';
import type { PlannedRow } from './plan-row.js';

export interface Work {
  context: Context;
  record: ImportRecord;
  channels: ChannelRow[];
  allowance: Allowance;
}

type Outcome = Pick<PlannedRow, 'status'> &
  Partial<Pick<PlannedRow, 'postId' | 'channelIds' | 'issues'>>;

/** Makes a row's post, or records why it has none. */
export async function importRow(work: Work, row: PlannedRow): Promise<void> {
  const { context, record, allowance } = work;
  // An export names media of this company's library by id, and by address for any other's.
  const own = await Promise.all(row.content.mediaIds.map((id) => mediaById(context, id)));
  const sources = own.length > 0 && !own.includes(null) ? [] : row.media;
  const made = await withDownloads(context, { sources, allowance }, (mediaIds) =>
    createPost(work, row, sources.length > 0 ? { ...row.content, mediaIds } : row.content),
  );
  if (made.isOk()) return;
  const outcome: Outcome =
    made.error instanceof AppError
      ? { status: 'REFUSED', issues: issuesOf(made.error) }
      : made.error;
  await settle(context.db, record.id, row, outcome);
}

async function createPost(
  { context, record, channels, allowance }: Work,
  row: PlannedRow,
  content: PostContent,
): Promise<Result<void, DomainError | Outcome>> {
  const queueId = row.becomes === 'QUEUED' ? record.queueId : null;
  const submit = row.becomes === 'DATED' || queueId !== null;
  if (submit) await prepareImages(context, content, row.channelIds);

  return context.db.transaction(async (tx): Promise<Result<void, DomainError | Outcome>> => {
    // Another import of the company may have the same row.
    await tx.lock('import-row');
    const { channelIds, postId: earlierId } = whatIsLeft(
      row,
      await findHolders(tx, row.fingerprints),
    );
    if (channelIds.length === 0) return err({ status: 'ALREADY_IMPORTED', postId: earlierId });
    if (queueId) await holdQueue(tx, queueId);

    const post = await insertPost(
      tx,
      {
        content,
        channels: channels.filter(({ id }) => channelIds.includes(id)),
        scheduledAt: row.scheduledAt,
        timeZone: record.timeZone,
        submit,
      },
      { allowance, submitter: submitterOf(context, record.cause) },
    );
    if (post.isErr()) return err(post.error);
    const postId = post.value.id;
    await recordImported(tx, row, channelIds, postId);
    // It waits there until the end, when all are placed in one pass.
    if (queueId) await insertItem(tx, queueId, { postId, platform: null, occurrenceAt: null });
    await settle(tx, record.id, row, { status: 'IMPORTED', postId, channelIds });
    return ok();
  });
}

function issuesOf(error: DomainError): ValidationIssue[] {
  return error instanceof ValidationError
    ? error.issues
    : [{ path: [], code: error.code, message: error.message }];
}

export async function settle(
  db: Database,
  importId: string,
  { row }: PlannedRow,
  { status, postId = null, channelIds = [], issues = [] }: Outcome,
): Promise<void> {
  await db.execute(sql`
    update publishing.post_import_row
    set status = ${status}, post_id = ${postId}, channel_ids = ${channelIds}, issues = ${jsonb(issues)}
    where company_id = ${COMPANY} and import_id = ${importId} and row = ${row} and status = 'READY'`);
}
