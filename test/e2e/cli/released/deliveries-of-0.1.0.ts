import { randomUUID } from 'node:crypto';
import { pathToFileURL } from 'node:url';
import { v5 as uuidOf } from 'uuid';
import { listMigrations, migrate } from '#shared/database';
import { createLogger } from '#shared/logging';
import { runSql } from '../../../support/processes.mjs';

// Makes a database as release 0.1.0 had it, and writes deliveries into it as that release did.

const MIGRATIONS = {
  jobs: { folder: 'shared/jobs', last: '0001-worker-heartbeats' },
  'platform-console': { folder: 'subgraphs/platform-console', last: '0020-persisted-operations' },
  publishing: { folder: 'subgraphs/publishing', last: '0010-media' },
  analytics: { folder: 'subgraphs/analytics', last: '0001-figures' },
};

/** A company's rows in these tables are made through the API of another Crier, and then copied. */
const COPIED = {
  'console.company': 'id = any($1)',
  'console.user_account':
    'id in (select user_id from console.membership where company_id = any($1))',
  'console.membership': 'company_id = any($1)',
  'console.api_key': 'company_id = any($1)',
  'publishing.settings': 'company_id = any($1)',
  'publishing.channel': 'company_id = any($1)',
};

export const secondsAgo = (seconds: number) => new Date(Date.now() - seconds * 1000);

export async function migrateToRelease(url: string) {
  const released = [];
  for (const [owner, { folder, last }] of Object.entries(MIGRATIONS)) {
    const all = await listMigrations([
      { owner, folder: pathToFileURL(`dist/${folder}/migrations/`) },
    ]);
    released.push(...all.filter(({ name }) => name <= `${owner}:${last}`));
  }
  await migrate(url, released, createLogger('error'));
}

async function insert(url: string, table: string, row: object) {
  const columns = Object.keys(row).join(', ');
  await runSql(
    url,
    `insert into ${table} (${columns}) select ${columns} from jsonb_populate_record(null::${table}, $1)`,
    [JSON.stringify(row)],
  );
}

/** It leaves out the columns that either release lacks, and the package, whose id differs in each database. */
export async function copyCompanies(from: string, url: string, companyIds: string[]) {
  for (const [table, condition] of Object.entries(COPIED)) {
    const columnsIn = async (database) =>
      (
        await runSql(
          database,
          `select attname from pg_attribute where attrelid = $1::regclass and attnum > 0 and attname <> 'package_id'`,
          [table],
        )
      ).map(({ attname }) => attname);
    const [released, present] = [await columnsIn(url), await columnsIn(from)];
    const columns = released.filter((name) => present.includes(name)).join(', ');
    const rows = await runSql(
      from,
      `select to_jsonb(row) as row from (select ${columns} from ${table} where ${condition}) row`,
      [companyIds],
    );
    for (const { row } of rows) await insert(url, table, row);
  }
}

/**
 * Writes an approved post with one delivery, and that delivery's job or dead letter. `done` lists
 * the platform's posts that are recorded. Without it, no worker has stored the steps yet.
 */
export async function insertPost(
  url: string,
  { company, channelId, texts, done, postStatus, delivery },
) {
  const [id, deliveryId] = [randomUUID(), randomUUID()];
  const { due_at = secondsAgo(120) } = delivery;
  const owned = { company_id: company.id };
  await insert(url, 'publishing.post', {
    id,
    ...owned,
    text: texts[0],
    thread: texts.slice(1).map((text) => ({ text, mediaIds: [] })),
    platform_overrides: [],
    options: {},
    status: postStatus,
    version: 1,
    approved_version: 1,
    scheduled_at: due_at,
    time_zone: 'UTC',
    is_miss_announced: false,
    created_by_id: company.user.id,
    approved_at: secondsAgo(3600),
    created_at: secondsAgo(3600),
    updated_at: secondsAgo(120),
  });

  const steps = (done ? texts : []).map((text, index) => ({
    role: index === 0 ? 'post' : 'thread-part',
    text,
    attachments: [],
    key: uuidOf(String(index), deliveryId),
    checkpoint: {},
    post: done[index] ? { externalId: done[index].id, url: done[index].url } : null,
    isDone: index < done.length,
  }));
  const [first] = done ?? [];
  await insert(url, 'publishing.delivery', {
    id: deliveryId,
    ...owned,
    post_id: id,
    channel_id: channelId,
    position: 1,
    attachments: {},
    due_at,
    steps,
    ...(first && { external_id: first.id, url: first.url, published_at: secondsAgo(100) }),
    ...delivery,
  });

  const { failure, next_attempt_at: runAt } = delivery;
  if (failure)
    await insert(url, 'publishing.dead_letter', {
      id: randomUUID(),
      ...owned,
      post_id: id,
      delivery_id: deliveryId,
      failure,
    });
  if (runAt) {
    const payload = { requestId: randomUUID(), companyId: company.id, data: { deliveryId } };
    await runSql(
      url,
      `select from graphile_worker.add_job('deliver', $1, run_at => $2, job_key => $3)`,
      [payload, runAt, `deliver:${deliveryId}`],
    );
  }
  return { id, deliveryId };
}
