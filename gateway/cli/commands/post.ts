import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { Api, type ClientOptions } from '../client/api.js';
import { CommandError } from '../command-error.js';
import { printable, say } from '../output.js';

const POLL_MS = 250;
const TIMEOUT_MS = 120_000;

const POST = `id version status deliveries { status url channel { handle } failure { message } }`;
const postSchema = z.object({
  id: z.string(),
  version: z.int(),
  status: z.string(),
  deliveries: z.array(
    z.object({
      status: z.string(),
      url: z.string().nullable(),
      channel: z.object({ handle: z.string() }),
      failure: z.object({ message: z.string() }).nullable(),
    }),
  ),
});
type Post = z.output<typeof postSchema>;

export default async function post(
  text: string,
  options: ClientOptions & { channel?: string[] },
): Promise<void> {
  const api = Api.from(options);
  const channelIds = options.channel ?? [await connectSandbox(api)];
  const created = await api.mutate(postSchema, 'createPost', `... on Post { ${POST} }`, {
    text,
    channelIds,
    schedule: { now: true },
    submit: true,
  });
  if (created.status === 'PENDING_APPROVAL') await approve(api, created);

  const { status, deliveries } = await untilEnded(api, created.id);
  for (const { status, channel, url, failure } of deliveries) {
    say(printable(`${status} on ${channel.handle}: ${url ?? failure?.message ?? 'no link yet'}`));
  }
  if (status !== 'PUBLISHED') throw new CommandError(`The post ${created.id} is ${status}.`);
}

/** Connecting the sandbox again gives the same channel. */
async function connectSandbox(api: Api): Promise<string> {
  const input = { platform: 'SANDBOX', handle: 'sandbox' };
  return (
    await api.mutate(z.object({ id: z.string() }), 'connectChannel', '... on Channel { id }', input)
  ).id;
}

async function approve(api: Api, { id, version }: Post): Promise<void> {
  const { reason } = await api.ask(
    z.object({ reason: z.string().optional() }),
    `mutation ($id: ID!, $version: Int!) { approvePost(id: $id, version: $version) { ... on DomainError { reason: message } } }`,
    { id, version },
  );
  if (reason !== undefined)
    throw new CommandError(`The post ${id} waits for approval. ${printable(reason)}`);
}

async function untilEnded(api: Api, id: string): Promise<Post> {
  const deadline = Date.now() + TIMEOUT_MS;
  for (;;) {
    await sleep(POLL_MS);
    const post = await api.ask(postSchema, `query ($id: ID!) { post(id: $id) { ${POST} } }`, {
      id,
    });
    if (!['SCHEDULED', 'PUBLISHING'].includes(post.status) || Date.now() > deadline) return post;
  }
}
