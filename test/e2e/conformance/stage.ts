import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { download } from '../../support/media.js';
import { connect, newPublisher } from '../../support/publishing.js';
import { startSimulatedCrier } from '../../support/simulated-crier.js';

/** A rate limit is left to run its course. */
const SKIP_WAITS = `
  with woken as (
    update publishing.delivery
    set next_attempt_at = now(),
      settles_at = case when wait_reason = 'SETTLING' and settles_at > now() then now() else settles_at end
    where wait_reason in ('BACKOFF', 'PROCESSING', 'SETTLING') and lease_token is null and next_attempt_at > now()
    returning 'deliver:' || id as key)
  select graphile_worker.reschedule_jobs(array_agg(id), run_at := now()), pg_notify('jobs:insert', '')
  from graphile_worker.jobs join woken using (key) having count(*) > 0`;

/**
 * One Crier with a simulator for each platform, whose deliveries wait no longer than they must.
 * A simulator serves one test at a time: only the tests of one `describe` run together.
 */
export function useStage() {
  let stage, database, skipping;
  let isOver = false;

  beforeAll(async () => {
    stage = await startSimulatedCrier({ CRIER_BLUESKY_VIDEO_UPLOAD: 'service' });
    // Each video needs polling, and no key hides a second send.
    for (const simulator of Object.values(stage.simulators)) simulator.processingPolls = 1;
    stage.simulators.MASTODON.idempotency = 'ignored';
    database = new pg.Client(stage.crier.settings.DATABASE_URL);
    await database.connect();
    skipping = (async () => {
      for (; !isOver; await sleep(25)) await database.query(SKIP_WAITS);
    })();
  }, 180_000);

  afterAll(async () => {
    isOver = true;
    await skipping;
    await Promise.all([database.end(), stage.stop()]);
  });

  /** Makes a test's body. It gets a fresh company with a channel, and must keep the platform's rules. */
  return (body) => async (platform: string, shape) => {
    const server = stage.simulators[platform] ?? sandboxOf(stage.crier);
    const connected = (account, channel) => ({
      account,
      channel,
      live: async () => server.postsOf(account),
    });
    const account = server.createAccount();
    const company = await newPublisher({ crier: stage.crier, connectInput: account.connectInput });
    const subject = {
      ...company,
      server,
      simulators: stage.simulators,
      ...connected(account, company.channel),
    };
    subject.withNewChannel = async (other = server.createAccount()) => ({
      ...subject,
      ...connected(other, await connect(company.owner, other.connectInput)),
    });

    try {
      await body(subject, shape);
      expect(server.violations).toEqual([]);
    } finally {
      Object.assign(server, { mishapFor: () => undefined, requests: [], violations: [] });
    }
  };
}

/** What the sandbox has stored, in the form that a simulator gives. */
function sandboxOf(crier) {
  const fileAt = async ({ publicUrl }) => ({ bytes: await download(publicUrl) });
  return {
    violations: [],
    createAccount(handle = randomUUID()) {
      return { handle, connectInput: { platform: 'SANDBOX', handle } };
    },
    async postsOf({ handle }) {
      const rows = await crier.sql(
        'select * from publishing.sandbox_post where handle = $1 order by created_at',
        [handle],
      );
      return Promise.all(
        rows.map(async ({ id, text, root_id, media }, index) => ({
          id,
          text,
          parentId: root_id && rows[index - 1].id,
          media: await Promise.all(media.map(fileAt)),
        })),
      );
    },
  };
}
