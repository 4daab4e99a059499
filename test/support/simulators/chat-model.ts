import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';

export type ChatReply =
  | { text: string; finishReason?: string }
  | { status: number; headers?: Record<string, string>; body?: string }
  | 'hang';

/** A loopback server that plays an OpenAI-compatible endpoint. It gives `replies` in order. */
export async function startChatModel() {
  const model = { replies: [] as ChatReply[], requests: [] };
  const server = createServer(async (request, response) => {
    model.requests.push({ path: request.url, headers: request.headers, body: await json(request) });
    const reply = model.replies.shift() ?? { status: 500 };
    if (reply === 'hang') return;
    if ('status' in reply) return response.writeHead(reply.status, reply.headers).end(reply.body);
    const message = { role: 'assistant', content: reply.text };
    response.end(
      JSON.stringify({ choices: [{ message, finish_reason: reply.finishReason ?? 'stop' }] }),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return Object.assign(model, {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1`,
    stop: () => server.close().closeAllConnections(),
  });
}
