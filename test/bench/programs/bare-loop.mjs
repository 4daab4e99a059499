// Claim, POST, record on graphile-worker, with Crier's concurrency and batching and nothing else.
import { Logger, run } from 'graphile-worker';
import pg from 'pg';
import { Pool } from 'undici';
import { options } from './serve.mjs';

const pool = new pg.Pool({ connectionString: options.databaseUrl, max: 10 });
const platform = new Pool(options.platformUrl);

async function deliver({ id }) {
  const claim = `update delivery set status = 'SENDING' where id = $1 and status = 'PENDING' returning account, text`;
  const [claimed] = (await pool.query({ name: 'claim', text: claim, values: [id] })).rows;
  if (!claimed) return;
  const { body } = await platform.request({
    method: 'POST',
    path: '/api/v1/statuses',
    headers: { authorization: `Bearer ${claimed.account}`, 'content-type': 'application/json' },
    body: JSON.stringify({ status: claimed.text }),
  });
  const record = `update delivery set status = 'PUBLISHED', external_id = $2, published_at = now() where id = $1`;
  await pool.query({ name: 'record', text: record, values: [id, (await body.json()).id] });
}

await run({
  connectionString: options.databaseUrl,
  logger: new Logger(() => () => undefined),
  taskList: { deliver },
  preset: {
    worker: {
      concurrentJobs: options.concurrency,
      pollInterval: 250,
      localQueue: { size: 100 },
      completeJobBatchDelay: 20,
      failJobBatchDelay: 20,
    },
  },
});
process.send({});
