// As little of Mastodon as a delivery needs. It takes 200 ms over a post, and notes when each arrived.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import './serve.mjs';

const ANSWER_MS = 200;
let arrivals = [];

const server = createServer({ keepAliveTimeout: 60_000 }, async (request, response) => {
  const answer = (body) =>
    response.setHeader('content-type', 'application/json').end(JSON.stringify(body));
  const account = request.headers.authorization.slice('Bearer '.length);
  if (request.method === 'GET') return answer({ id: account, username: account });

  const { status } = await json(request);
  const id = String(arrivals.push({ account, status, at: Date.now() }));
  setTimeout(answer, ANSWER_MS, { id, url: `https://example.test/${id}` });
});
await once(server.listen({ port: 0, host: '127.0.0.1', backlog: 2000 }), 'listening');

process.on('message', (question) => {
  process.send(question === 'count' ? arrivals.length : arrivals);
  if (question !== 'count') arrivals = [];
});
process.send({ url: `http://127.0.0.1:${server.address().port}` });
