import assert from 'node:assert/strict';
import { ask, mutate, newCompany, rounded, startCrier, times, until } from './support.mjs';

/** Half the rows are dated, and half go to a queue. The first, small import only warms the process up. */
export default async function importRows() {
  const crier = await startCrier();
  const rows = [];
  for (const count of [500, 1000, 10_000])
    rows.push({ rows: count, ...(await timeImport(await newCompany(crier), count)) });
  return rows
    .slice(1)
    .map((row) => ({ ...row, ratio: rounded(row['until done, s'] / rows[1]['until done, s'], 1) }));
}

async function timeImport(company, count) {
  const channelIds = [
    (
      await mutate(company, 'connectChannel', '... on Channel { id }', {
        platform: 'SANDBOX',
        handle: 'bench',
      })
    ).id,
  ];
  const timeZone = 'Europe/Berlin';
  const queue = await mutate(company, 'createQueue', '... on Queue { id }', {
    name: 'Queue',
    channelIds,
    timeZone,
    slots: [{ time: '09:00' }, { time: '17:00' }],
  });
  const timeOf = (index) =>
    index % 2 ? '' : new Date(Date.now() + (48 + index) * 3_600_000).toISOString().slice(0, 16);
  const form = new FormData();
  form.append(
    'file',
    new Blob([
      `Text,Posting Time\n${times(count, (index) => `Post number ${index},${timeOf(index)}\n`).join('')}`,
    ]),
  );

  const began = performance.now();
  const seconds = () => rounded((performance.now() - began) / 1000, 1);
  const file = await (
    await fetch(`${company.url}/uploads`, {
      method: 'POST',
      headers: { authorization: `Bearer ${company.token}` },
      body: form,
    })
  ).json();
  const { id } = await mutate(company, 'importPosts', '... on PostImport { id }', {
    fileId: file.id,
    channelIds,
    timeZone,
    queueId: queue.id,
  });
  const checked = seconds();
  const read = (selection) => ask(company, `{ postImport(id: "${id}") { ${selection} } }`);
  await until(async () => (await read('isDone')).isDone, 900_000);
  const done = seconds();

  assert.equal((await read('counts { imported }')).counts.imported, count);
  assert.deepEqual(
    (await ask(company, '{ posts(filter: { status: [APPROVED, DRAFT] }) { nodes { id } } }')).nodes,
    [],
  );
  return { 'read and checked, s': checked, 'until done, s': done };
}
