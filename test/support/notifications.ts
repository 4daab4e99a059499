import { type Client, ERROR, expectType, ISSUES } from './client.js';
import { eventually } from './eventually.js';

export function createWebhook(client: Client, input) {
  return client.ask(
    `mutation ($input: CreateWebhookInput!) { createWebhook(input: $input) {
      ${ERROR} ${ISSUES} ... on IssuedWebhook { secret webhook { id url events } }
    } }`,
    { input },
  );
}

/** Subscribes to these events, and gives a function that waits for that many, from the log. */
export async function watchEvents(client: Client, events: string[]) {
  // Crier itself is the receiver: the log shows each body, whatever the answer.
  const { webhook } = expectType(
    'IssuedWebhook',
    await createWebhook(client, { url: `${client.url}/healthz`, events }),
  );
  return (count: number) =>
    eventually(async () => {
      const { nodes } = await client.ask(
        `{ notifications(destinationId: "${webhook.id}") { nodes { body } } }`,
      );
      expect(nodes).toHaveLength(count);
      return nodes.map(({ body }) => JSON.parse(body)).reverse();
    });
}
