import path from 'node:path';
import { type Client, expectType } from './client.js';
import { type Crier, startCrier } from './crier.js';
import { createDatabase, newFolder, runCommand } from './processes.mjs';
import { DELIVERY, inSeconds, send } from './publishing.js';

/**
 * Backs a Crier up, lets `meanwhile` use it, stops it, and restores the backup into an empty
 * database and folder. The new Crier has the old one's address and secret, so its clients work on.
 */
export async function backUpAndRestore(original: Crier, meanwhile = async () => {}) {
  const file = path.join(newFolder(), 'backup.tar');
  expect(await runCommand(['backup', file], original.settings)).toMatchObject({ status: 0 });
  await meanwhile();
  await original.stop();

  const settings = {
    ...original.settings,
    DATABASE_URL: await createDatabase(),
    CRIER_DATA_DIR: newFolder(),
  };
  const restore = await runCommand(['restore', file], settings);
  expect(restore).toMatchObject({ status: 0 });
  return { crier: await startCrier(settings), said: restore.stdout };
}

/** A post that no test will wait for. */
export function scheduleForLater(company, input = {}) {
  return send(company, { schedule: { at: inSeconds(4 * 3600) }, ...input });
}

/**
 * A post that is unsent in the backup, and overdue at the restore. Its time is moved into the past
 * and its job is not, so that the first Crier leaves it alone and no test has to race a clock.
 */
export async function scheduleOverdue(company, input = {}, minutesLate = 1) {
  const post = await scheduleForLater(company, input);
  await company.crier.sql(
    `with moved as (update publishing.post set scheduled_at = now() - make_interval(mins => $2) where id = $1)
     update publishing.delivery set due_at = now() - make_interval(mins => $2) where post_id = $1`,
    [post.id, minutesLate],
  );
  return post;
}

export function heldDeliveries(client: Client, page = 'first: 100') {
  return client.ask(`{ heldDeliveries(${page}) {
    heldCount notFoundCount checkingCount nodes { ${DELIVERY} post { id } } pageInfo { hasNextPage endCursor }
  } }`);
}

export async function resume(client: Client) {
  expectType(
    'PublishingSettings',
    await client.ask('mutation { resumePublishing { __typename } }'),
  );
}
