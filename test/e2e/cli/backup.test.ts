import { readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Client } from '../../support/client.js';
import { newApiKey } from '../../support/company.js';
import { startCrier } from '../../support/crier.js';
import { download, upload } from '../../support/media.js';
import { aPortableImage } from '../../support/portable-media.js';
import { createSettings, newFolder, runCommand, runSql } from '../../support/processes.mjs';
import {
  ended,
  inSeconds,
  newPublisher,
  outcomesOf,
  posts,
  publish,
  send,
} from '../../support/publishing.js';
import { addItems, queues } from '../../support/queues.js';
import { MastodonSimulator } from '../../support/simulators/mastodon.js';

const EMBEDDED = { DATABASE_URL: undefined, CRIER_SECRET: undefined };
const newFile = () => path.join(newFolder(), 'backup.tar');

test.concurrent(
  'a backup of a running Crier restores into an empty folder: paused, careful, and with its channels working',
  async () => {
    const server = await new MastodonSimulator().start();
    server.idempotency = 'ignored';
    const account = server.createAccount();
    const original = await startCrier(EMBEDDED);
    const company = await newPublisher({ crier: original, connectInput: account.connectInput });
    const { token } = await newApiKey(company.owner, ['READ', 'WRITE', 'ADMIN']);
    const mediaId = await upload(company.owner, await aPortableImage());
    const linkOfMedia = async (client) =>
      (await client.ask(`{ media(id: "${mediaId}") { url } }`)).url;
    const picture = await download(await linkOfMedia(company.owner));
    // Held back during the backup, and sent after it: the backup cannot know that it went out.
    await company.owner.ask('mutation { pausePublishing { __typename } }');
    const sentSince = await send(company, { firstComment: 'Sent since, too' });
    const later = await send(company, { schedule: { at: inSeconds(3600) } });

    const file = newFile();
    expect(await runCommand(['backup', file], original.settings)).toMatchObject({ status: 0 });
    await company.owner.ask('mutation { resumePublishing { __typename } }');
    await ended(company.owner, sentSince);
    await original.stop();
    const settings = await createSettings(EMBEDDED);
    const { stdout, stderr } = await runCommand(['restore', file], settings);

    expect(stderr + stdout).toMatch(/paused for 1 companies[^]*\n1 deliveries/);
    expect(statSync(file).mode & 0o777).toBe(0o600);
    const restored = await startCrier(settings);
    const owner = new Client(restored.url, token);
    expect((await owner.ask('{ publishingSettings { pausedAt } }')).pausedAt).not.toBeNull();
    expect(await download(await linkOfMedia(owner))).toEqual(picture);
    await owner.ask('mutation { resumePublishing { __typename } }');
    expect(outcomesOf(await ended(owner, sentSince))).toEqual(['FOUND', 'FOUND']);
    expect((await publish({ owner, channel: company.channel })).status).toBe('PUBLISHED');
    expect(server.postsOf(account)).toHaveLength(3);
    expect((await posts.read(owner, later.id)).status).toBe('SCHEDULED');
    await Promise.all([restored.stop(), server.stop()]);
  },
  240_000,
);

test.concurrent(
  'every row and waiting job comes back; a damaged file or a used database is refused',
  async () => {
    const source = await createSettings();
    expect((await runCommand(['demo'], source)).stderr).toBe('');
    const file = newFile();
    await runCommand(['backup', file], source);
    const whole = readFileSync(file);
    const target = await createSettings();

    const flipped = Buffer.from(whole);
    flipped[600] ^= 1;
    for (const content of [whole.subarray(0, whole.length / 2), flipped]) {
      const damaged = newFile();
      writeFileSync(damaged, content);
      expect(await runCommand(['restore', damaged], target)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('damaged'),
      });
    }
    expect(await runCommand(['restore', file], target)).toMatchObject({ status: 0 });

    const contentsOf = async ({ DATABASE_URL }) => {
      const tables = await runSql(
        DATABASE_URL,
        `select schemaname || '.' || tablename as name from pg_tables
       where schemaname not in ('pg_catalog', 'information_schema', 'graphile_worker', 'crier') order by 1`,
      );
      const contents = {
        jobs: await runSql(
          DATABASE_URL,
          'select task_identifier, key, run_at from graphile_worker.jobs order by 1, 2, 3',
        ),
      };
      // The restore pauses publishing, puts dead letters in doubt, and encrypts with the target's own secret.
      for (const { name } of tables.filter((table) => table.name !== 'publishing.settings')) {
        contents[name] = await runSql(
          DATABASE_URL,
          `select to_jsonb(row) - '{sealed_credentials,doubt_source,first_intent_at}'::text[] as row from ${name} row order by 1`,
        );
      }
      return contents;
    };
    expect(await contentsOf(target)).toEqual(await contentsOf(source));
    expect(
      await runSql(
        target.DATABASE_URL,
        'select distinct status, doubt_source from publishing.delivery where first_intent_at is not null',
      ),
    ).toEqual([{ status: 'FAILED', doubt_source: 'RESTORE' }]);
    expect((await runCommand(['restore', file], target)).stderr).toContain('not empty');

    // New rows must not collide with restored ones.
    const crier = await startCrier(target);
    const company = await newPublisher({ crier });
    expect(await addItems(company.owner, await queues.create(company), ['a'])).toHaveLength(1);
    await crier.stop();
  },
  240_000,
);
