import { randomUUID } from 'node:crypto';
import { type Client, ERROR, expectType, ISSUES } from './client.js';
import { newCompany } from './company.js';
import { sharedCrier } from './crier.js';
import { eventually } from './eventually.js';

export const DELIVERY = `id status externalId url publishedAt nextAttemptAt waitReason
  failure { code message } warning { code message } channel { id handle platform }
  attempts { at step outcome failure { code } } steps { text isPublished externalId }`;
export const POST = `id text status version scheduledAt timeZone rejectionFeedback
  createdBy { id } approvedBy { id } approvedAt deliveries { ${DELIVERY} }`;
const REFUSAL = `${ERROR} ${ISSUES}`;
const POST_RESULT = `${REFUSAL} ... on ConflictError { reason } ... on Post { ${POST} }`;

export const ENDED = ['PUBLISHED', 'PARTIALLY_PUBLISHED', 'UNCONFIRMED', 'FAILED'];

export function inSeconds(seconds: number) {
  return new Date(Date.now() + seconds * 1000).toISOString();
}

export function tryToConnect(client: Client, input) {
  return client.ask(
    `mutation ($input: ConnectChannelInput!) { connectChannel(input: $input) {
      ${REFUSAL} ... on Channel { id platform handle status missingScopes }
      ... on PlatformError { retryable } ... on ConfigError { setting }
    } }`,
    { input },
  );
}

/** Connects a channel: by default, a new one on the sandbox. */
export async function connect(
  client: Client,
  input: object = { platform: 'SANDBOX', handle: randomUUID() },
) {
  return expectType('Channel', await tryToConnect(client, input));
}

export function changeSettings(client: Client, input) {
  return client.ask(
    `mutation ($input: UpdatePublishingSettingsInput!) { updatePublishingSettings(input: $input) {
      ${REFUSAL} ... on PublishingSettings { approvalPolicy maxLatenessMinutes maxRetries }
    } }`,
    { input },
  );
}

/** A fresh company with one channel, whose posts need no approval unless `settings` says so. */
export async function newPublisher({
  crier = sharedCrier(),
  connectInput = undefined,
  ...settings
} = {}) {
  const company = await newCompany(crier);
  expectType(
    'PublishingSettings',
    await changeSettings(company.owner, { approvalPolicy: 'NONE', ...settings }),
  );
  return { ...company, channel: await connect(company.owner, connectInput) };
}

/** Each of these returns the union's value, whichever member it is. */
export const posts = {
  create: (client: Client, input) =>
    client.ask(
      `mutation ($input: CreatePostInput!) { createPost(input: $input) { ${POST_RESULT} } }`,
      {
        input: { text: `Hello ${randomUUID()}`, ...input },
      },
    ),
  update: (client: Client, id: string, input, version?: number) =>
    client.ask(
      `mutation ($id: ID!, $input: UpdatePostInput!, $version: Int) {
        updatePost(id: $id, input: $input, version: $version) { ${POST_RESULT} } }`,
      { id, input, version },
    ),
  submit: (client: Client, id: string) =>
    client.ask(`mutation ($id: ID!) { submitPost(id: $id) { ${POST_RESULT} } }`, { id }),
  approve: (client: Client, { id, version }) =>
    client.ask(
      `mutation ($id: ID!, $version: Int!) { approvePost(id: $id, version: $version) { ${POST_RESULT} } }`,
      { id, version },
    ),
  reject: (client: Client, id: string, feedback: string) =>
    client.ask(
      `mutation ($id: ID!, $feedback: String!) { rejectPost(id: $id, feedback: $feedback) { ${POST_RESULT} } }`,
      { id, feedback },
    ),
  cancel: (client: Client, id: string) =>
    client.ask(
      `mutation ($id: ID!) { cancelPost(id: $id) { ${ERROR} ... on ConflictError { reason } ... on Post { ${POST} } } }`,
      { id },
    ),
  read: (client: Client, id: string) =>
    client.ask(`query ($id: ID!) { post(id: $id) { ${POST} } }`, { id }),
};

/** Submits a post for now to the publisher's channel, and returns without waiting for it. */
export async function send({ owner, channel }, input = {}) {
  return expectType(
    'Post',
    await posts.create(owner, {
      channelIds: [channel.id],
      schedule: { now: true },
      submit: true,
      ...input,
    }),
  );
}

/** The post, once all its deliveries have ended. */
export function ended(client: Client, { id }, deadlineMs?: number) {
  return eventually(async () => {
    const post = await posts.read(client, id);
    if (!ENDED.includes(post.status)) throw new Error(`Not ended: ${JSON.stringify(post)}`);
    return post;
  }, deadlineMs);
}

export async function publish(publisher, input = {}) {
  return ended(publisher.owner, await send(publisher, input));
}

/** The post, once its first delivery matches. */
export function untilDelivery(client: Client, { id }, expected: object) {
  return eventually(async () => {
    const post = await posts.read(client, id);
    expect(post.deliveries[0]).toMatchObject(expected);
    return post;
  });
}

export function retryDelivery(client: Client, id: string) {
  return client.ask(
    `mutation ($id: ID!) { retryDelivery(id: $id) { ${ERROR} ... on ConflictError { reason } ... on Delivery { id status } } }`,
    { id },
  );
}

export async function deadLetters(client: Client) {
  return (
    await client.ask(
      `{ deadLetters { nodes { id failure { code } post { id } delivery { ${DELIVERY} } } } }`,
    )
  ).nodes;
}

export function outcomesOf(post) {
  return post.deliveries[0].attempts.map(({ outcome }) => outcome);
}
