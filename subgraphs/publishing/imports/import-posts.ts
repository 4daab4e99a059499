import { setImmediate as nextTurn } from 'node:timers/promises';
import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import { COMPANY, jsonb, newId, sql } from '#shared/database';
import {
  NotFoundError,
  required,
  toStorableText,
  validate,
  type ValidationError,
} from '#shared/errors';
import { enqueue } from '#shared/jobs';
import type { MemberContext } from '#shared/runtime';
import { timeZoneSchema } from '#shared/time';
import { findChannels, someChannelIdsSchema } from '../channels/index.js';
import { readUploadedFile } from '../media/index.js';
import { checkRoom, queueById } from '../queues/index.js';
import { createPostsJob } from './create-posts.js';
import { markAlreadyImported } from './earlier-posts.js';
import { IMPORT_COLUMNS, type ImportRecord } from './import.queries.js';
import type { ImportPostsInput, PostImport } from './import.types.js';
import { type Destination, type PlannedRow, RowPlanner } from './plan-row.js';
import { readImportFile } from './reading/read-file.js';
import type { WrittenFile } from './reading/read-rows.js';

const ROWS_A_TURN = 50;
const MAX_IGNORED_COLUMNS = 100;
const MAX_LABEL_LENGTH = 100;

const inputSchema = z.object({
  channelIds: someChannelIdsSchema,
  timeZone: timeZoneSchema,
});

export async function importPosts(
  context: MemberContext,
  input: ImportPostsInput,
): Promise<Result<PostImport, ValidationError | NotFoundError>> {
  const checked = validate(inputSchema, input);
  if (checked.isErr()) return err(checked.error);
  const { channelIds, timeZone } = checked.value;
  const channels = await findChannels(context.db, channelIds);
  if (channels.isErr()) return err(channels.error);
  const queue = input.queueId == null ? undefined : await queueById(context, input.queueId);
  if (queue === null) return err(new NotFoundError('Queue', 'queueId'));

  const content = await readUploadedFile(context, input.fileId);
  if (content.isErr()) return err(content.error);
  const file = await readImportFile({ content: content.value, dateOrder: input.dateOrder ?? null });
  if (file.isErr()) return err(file.error);

  const planned = await planRows(file.value, {
    channels: channels.value,
    timeZone,
    hasQueue: queue !== undefined,
    refusalOfAddress: (url) => context.runtime.outbound.refusalOf(url),
  });
  const rows = await markAlreadyImported(context.db, planned);
  const order = {
    channelIds,
    timeZone,
    queueId: queue?.id ?? null,
    isDryRun: input.dryRun ?? false,
  };
  return storeImport(context, order, file.value, rows);
}

async function planRows({ rows }: WrittenFile, destination: Destination): Promise<PlannedRow[]> {
  const planner = new RowPlanner(destination);
  const planned: PlannedRow[] = [];
  for (const row of rows) {
    // Counting by ten platforms' rules adds up, and due posts must not wait for it.
    if (
      planned.push(planner.plan(row)) % Math.ceil(ROWS_A_TURN / destination.channels.length) ===
      0
    )
      await nextTurn();
  }
  return planned;
}

function storeImport(
  { db, actor, cause }: MemberContext,
  {
    channelIds,
    timeZone,
    queueId,
    isDryRun,
  }: Pick<ImportRecord, 'channelIds' | 'timeZone' | 'queueId' | 'isDryRun'>,
  { readAs, ignoredColumns }: WrittenFile,
  rows: PlannedRow[],
): Promise<Result<PostImport, ValidationError | NotFoundError>> {
  const id = newId();
  const isDone = isDryRun || !rows.some(({ status }) => status === 'READY');
  const label = (text: string): string => toStorableText(text, MAX_LABEL_LENGTH);
  const queued = rows.filter(({ status, becomes }) => status === 'READY' && becomes === 'QUEUED');
  return db.transaction(async (tx) => {
    const room = queueId === null ? ok() : await checkRoom(tx, queueId, queued.length);
    if (room.isErr()) return err(room.error);
    const stored = await tx.row<PostImport>(sql`
      insert into publishing.post_import
        (id, company_id, channel_ids, queue_id, time_zone, is_dry_run, is_done, row_count, read_as, ignored_columns, actor, cause)
      values (${id}, ${COMPANY}, ${channelIds}, ${queueId}, ${timeZone}, ${isDryRun}, ${isDone}, ${rows.length},
        ${label(readAs)}, ${ignoredColumns.slice(0, MAX_IGNORED_COLUMNS).map(label)}, ${jsonb(actor)}, ${jsonb(cause)})
      returning ${IMPORT_COLUMNS}`);
    await tx.execute(sql`
      insert into publishing.post_import_row
        (import_id, company_id, row, status, content, media, scheduled_at, becomes, channel_ids, fingerprints, issues, post_id)
      select ${id}, ${COMPANY}, * from jsonb_to_recordset(${jsonb(rows)}) as planned (
        row integer, status text, content jsonb, media jsonb, "scheduledAt" timestamptz,
        becomes text, "channelIds" uuid[], fingerprints text[], issues jsonb, "postId" uuid)`);
    if (!isDone) await enqueue(tx, createPostsJob, { importId: id });
    return ok(required(stored, 'the new import'));
  });
}
