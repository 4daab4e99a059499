import { randomUUID } from 'node:crypto';
import { type Client, ERROR, expectType, ISSUES } from './client.js';

const POST =
  'id text status version scheduledAt timeZone deliveries { nextAttemptAt channel { id } }';
const ITEM = `id position post { ${POST} }`;
const QUEUE = `id name timeZone isActive itemCount slots { dayOfWeek time everyWeeks anchorDate }
  upcomingSlots(first: 60) items(first: 100) { nodes { ${ITEM} } }`;

export const MON_WED_FRI = [1, 3, 5].map((dayOfWeek) => ({ dayOfWeek, time: '09:00' }));

/** Each of these returns the union's value, whichever member it is. */
export const queues = {
  create: ({ owner, channel }, input = {}) =>
    owner.ask(
      `mutation ($input: CreateQueueInput!) { createQueue(input: $input) { ${ERROR} ${ISSUES} ... on Queue { ${QUEUE} } } }`,
      {
        input: {
          name: 'Queue',
          channelIds: [channel.id],
          timeZone: 'Europe/Berlin',
          slots: MON_WED_FRI,
          ...input,
        },
      },
    ),
  update: (client: Client, { id }, input) =>
    client.ask(
      `mutation ($id: ID!, $input: UpdateQueueInput!) { updateQueue(id: $id, input: $input) { ${ERROR} ${ISSUES} ... on Queue { ${QUEUE} } } }`,
      { id, input },
    ),
  add: (client: Client, { id }, input = {}) =>
    client.ask(
      `mutation ($input: AddQueueItemInput!) { addQueueItem(input: $input) { ${ERROR} ${ISSUES} ... on QueueItem { ${ITEM} } } }`,
      {
        input: { queueId: id, text: randomUUID(), ...input },
      },
    ),
  /** For the mutations that take an id, and perhaps more. */
  act: (client: Client, mutation: string, { id }, more = '') =>
    client.ask(`mutation { ${mutation}(id: "${id}" ${more}) { ${ERROR} } }`),
  read: (client: Client, { id }) => client.ask(`{ queue(id: "${id}") { ${QUEUE} } }`),
};

export async function addItems(client: Client, queue, texts: string[]) {
  const items = [];
  for (const text of texts)
    items.push(expectType('QueueItem', await queues.add(client, queue, { text })));
  return items;
}

/** Each item's text, with the number of the upcoming slot that it has. */
export async function placesIn(client: Client, queue) {
  const { items, upcomingSlots } = await queues.read(client, queue);
  return items.nodes
    .map(
      ({ post }) =>
        `${post.text}${post.scheduledAt ? upcomingSlots.indexOf(post.scheduledAt) + 1 : '-'}`,
    )
    .join(' ');
}
