import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';

/**
 * Stands before an HTTP server on loopback, and loses the first request that starts with
 * `requestLine`, or its answer. It passes bytes on as they are, so the server's habits still show.
 */
export async function startLossyRelay(
  address: string,
  requestLine: string,
  loses: 'request' | 'answer',
) {
  const { hostname: host, port } = new URL(address);
  const sockets = new Set<Socket>();
  let losses = 0;

  const server = createServer({ noDelay: true }, (near) => {
    const far = connect({ host, port: Number(port), noDelay: true });
    let isDoomed = false;
    for (const [socket, other] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(socket);
      socket.on('error', () => other.destroy()).on('end', () => other.end());
      socket.on('close', () => sockets.delete(socket) && other.end());
    }
    near.on('data', (bytes) => {
      if (losses === 0 && bytes.toString('latin1').startsWith(requestLine))
        [losses, isDoomed] = [1, true];
      if (isDoomed && loses === 'request') near.destroy();
      else far.write(bytes);
    });
    far.on('data', (bytes) => (isDoomed ? near.destroy() : near.write(bytes)));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${server.address().port}`,
    losses: () => losses,
    async stop() {
      for (const socket of sockets) socket.destroy();
      await once(server.close(), 'close');
    },
  };
}
