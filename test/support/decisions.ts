import { type Client, ERROR } from './client.js';

export function pause(client: Client) {
  return client.ask('mutation { pausePublishing { __typename } }');
}

export function resume(client: Client) {
  return client.ask('mutation { resumePublishing { __typename } }');
}

export function confirm(client: Client, id: string, externalId: string) {
  return client.ask(
    `mutation ($id: ID!, $input: ConfirmDeliveryInput) { confirmDelivery(id: $id, input: $input) { ${ERROR} } }`,
    { id, input: { externalId } },
  );
}
