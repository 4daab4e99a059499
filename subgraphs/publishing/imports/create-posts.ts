import { z } from 'zod';
import { COMPANY, sql } from '#shared/database';
import { AppError } from '#shared/errors';
import { defineJob, enqueue, HEAVY_LANE } from '#shared/jobs';
import type { Context } from '#shared/runtime';
import { findChannels } from '../channels/index.js';
import { askPostAllowance } from '../posts/index.js';
import { rollForward } from '../queues/index.js';
import { importRow, settle, type Work } from './import-row.js';
import { importById } from './import.queries.js';
import type { PlannedRow } from './plan-row.js';

/** An import gives up its worker this often, so that other imports get their turn. */
const TURN = { rows: 250, milliseconds: 10_000 };
const MAX_TRIES = 3;
const RETRY_DELAY_MS = 1000;

export const createPostsJob = defineJob(
  'create-imported-posts',
  z.object({ importId: z.string() }),
  { lane: HEAVY_LANE },
);

type WaitingRow = PlannedRow & { failedTries: number };

/** Each row commits by itself, so a retry goes on where the last try stopped. */
export async function createPosts(
  context: Context,
  { importId }: { importId: string },
): Promise<void> {
  const { db } = context;
  const record = await importById(context, importId);
  if (!record) return;
  const rows = await db.rows<WaitingRow>(sql`
    select row, content, media, scheduled_at, becomes, channel_ids, fingerprints, failed_tries
    from publishing.post_import_row
    where company_id = ${COMPANY} and import_id = ${importId} and status = 'READY' order by row limit ${TURN.rows}`);
  if (rows.length === 0) {
    if (record.queueId) await rollForward(context, { queueId: record.queueId });
    await db.execute(
      sql`update publishing.post_import set is_done = true where company_id = ${COMPANY} and id = ${importId}`,
    );
    return;
  }

  const channels = (await findChannels(db, record.channelIds)).unwrapOr([]);
  // As whoever began the import, since a flag may target users.
  const importer = context.forCaller({
    ...context.caller,
    actor: record.actor,
  });
  const work = { context, record, channels, allowance: await askPostAllowance(importer) };
  const deadline = Date.now() + TURN.milliseconds;
  let runAt: Date | undefined;
  for (const row of rows) {
    try {
      await importRow(work, row);
    } catch (thrown) {
      runAt = await retryOrRefuse(work, row, AppError.from(thrown));
    }
    if (runAt || Date.now() > deadline) break;
  }
  await enqueue(db, createPostsJob, { importId }, { key: importId, runAt });
}

/** When to try the row again, if at all. Later rows wait for that, to keep their order in the queue. */
async function retryOrRefuse(
  { context: { db, log, caller }, record }: Work,
  row: WaitingRow,
  error: AppError,
): Promise<Date | undefined> {
  const tries = row.failedTries + 1;
  const facts = { err: error, importId: record.id, row: row.row, tries };
  if (tries < MAX_TRIES) {
    log.warn(facts, 'A row of an import failed, and will be retried.');
    await db.execute(sql`
      update publishing.post_import_row set failed_tries = ${tries}
      where company_id = ${COMPANY} and import_id = ${record.id} and row = ${row.row}`);
    return new Date(Date.now() + tries * RETRY_DELAY_MS);
  }
  log.error(facts, 'A row of an import failed for good.');
  const what = row.media.length > 0 ? 'The post and its media' : 'The post';
  const message = `${what} could not be saved in ${tries} tries (request ${caller.requestId}). ${error.publicMessage}`;
  await settle(db, record.id, row, {
    status: 'REFUSED',
    issues: [{ path: [], code: error.code, message }],
  });
  return undefined;
}
