import { randomUUID } from 'node:crypto';
import { expectType } from '../support/client.js';
import { newApiKey } from '../support/company.js';
import { connect, newPublisher, posts } from '../support/publishing.js';
import { minimalPostFor } from '../support/simulated-crier.js';

const POSTS_PER_CHANNEL = 10;
const CHANNELS_PER_POST = 10;
const COMPANIES = 4;
const SANDBOX_FAILURES = [
  null,
  null,
  null,
  'LOST_ANSWER',
  'UNAVAILABLE',
  'RATE_LIMITED',
  'UNCONFIRMED',
  'REJECTED',
];

/**
 * Writes posts for this many deliveries, spread evenly over the platforms, and keeps them paused.
 * Every fifth has a first comment where its platform can find one again.
 */
export async function prepareCampaign(crier, simulators, platforms: string[], deliveries: number) {
  const companies = await Promise.all(
    Array.from({ length: COMPANIES }, async () => {
      const { owner } = await newPublisher({ crier });
      await owner.ask('mutation { pausePublishing { __typename } }');
      // A key outlasts a session's access token.
      return newApiKey(owner, ['READ', 'WRITE', 'ADMIN']);
    }),
  );
  const channelsEach = deliveries / POSTS_PER_CHANNEL / platforms.length;
  const accounts = [];
  const drafts = [];

  await Promise.all(
    platforms.map(async (platform, index) => {
      for (let first = 0; first < channelsEach; first += CHANNELS_PER_POST) {
        const client = companies[(index + first / CHANNELS_PER_POST) % COMPANIES];
        const simulator = simulators[platform];
        const channelIds = [];
        for (
          let count = first;
          count < Math.min(first + CHANNELS_PER_POST, channelsEach);
          count++
        ) {
          const handle = randomUUID();
          const account = simulator?.createAccount() ?? {
            handle,
            connectInput: { platform, handle },
          };
          const { id } = await connect(client, account.connectInput);
          channelIds.push(id);
          accounts.push({ channelId: id, simulator, account });
        }
        const base = await minimalPostFor(client, platform);
        for (let round = 0; round < POSTS_PER_CHANNEL; round++) {
          const mark = `m${randomUUID().replaceAll('-', '')}`;
          const hasComment = round % 5 === 0 && !['TIKTOK', 'LINKEDIN'].includes(platform);
          const options = simulator
            ? base.options
            : { sandbox: { failWith: SANDBOX_FAILURES[round % SANDBOX_FAILURES.length] } };
          drafts.push({
            client,
            round,
            input: {
              ...base,
              options,
              channelIds,
              text: `Post ${mark}`,
              firstComment: hasComment ? `Comment ${mark}` : null,
            },
          });
        }
      }
    }),
  );

  return {
    companies,
    accounts,
    /** Schedules the posts evenly over the coming time, and lets them go. */
    async launch(durationMs: number) {
      drafts.sort((a, b) => a.round - b.round);
      const start = Date.now() + drafts.length * 40;
      for (const [index, { client, input }] of drafts.entries()) {
        const at = new Date(Math.max(Date.now(), start + (durationMs * index) / drafts.length));
        expectType(
          'Post',
          await posts.create(client, { ...input, schedule: { at }, submit: true }),
        );
      }
      for (const client of companies)
        await client.ask('mutation { resumePublishing { __typename } }');
      return start;
    },
  };
}
