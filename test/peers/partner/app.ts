// A partner's program. The test generates ./operations.ts and the manifest beside a copy, and compiles it strictly.
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { ApolloClient, HttpLink, InMemoryCache } from '@apollo/client';
import { PersistedQueryLink } from '@apollo/client/link/persisted-queries';
import { generatePersistedQueryIdsFromManifest } from '@apollo/persisted-query-lists';
import { AnnounceDocument, FollowDocument } from './operations.js';

const [url, key, channelId] = process.argv.slice(2);
let textsSent = 0;

const client = new ApolloClient({
  cache: new InMemoryCache({ possibleTypes: { DomainError: ['ValidationError'] } }),
  link: new PersistedQueryLink(
    generatePersistedQueryIdsFromManifest({
      loadManifest: () => JSON.parse(readFileSync('persisted-query-manifest.json', 'utf8')),
    }),
  ).concat(
    new HttpLink({
      uri: `${url}/graphql`,
      headers: { authorization: `Bearer ${key}` },
      fetch(address, request) {
        if ('query' in JSON.parse(String(request?.body))) textsSent += 1;
        return fetch(address, request);
      },
    }),
  ),
});

async function announce(text: string) {
  const input = { text, channelIds: [channelId], schedule: { now: true }, submit: true };
  return (await client.mutate({ mutation: AnnounceDocument, variables: { input } })).data
    ?.createPost;
}

const refused = await announce('');
const created = await announce('Hello from a partner');
if (refused?.__typename !== 'ValidationError' || created?.__typename !== 'Post')
  throw new Error(JSON.stringify([refused, created]));

for (let tries = 0; tries < 200; tries++, await sleep(200)) {
  const { data } = await client.query({
    query: FollowDocument,
    variables: { id: created.id },
    fetchPolicy: 'network-only',
  });
  if (data?.post?.status !== 'PUBLISHED') continue;
  console.log(
    JSON.stringify({
      refusal: refused.code,
      status: data.post.status,
      url: data.post.deliveries[0].url,
      textsSent,
    }),
  );
  break;
}
