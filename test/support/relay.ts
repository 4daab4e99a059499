import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';

/** Stands between Crier and a server on loopback, so that a test can take that server away. */
export async function startRelay(address: string) {
  const url = new URL(address);
  const target = { host: url.hostname, port: Number(url.port) };
  const sockets = new Set<Socket>();
  let isCut = false;

  const server = createServer({ noDelay: true }, (near) => {
    if (isCut) return near.resetAndDestroy();
    const far = connect({ ...target, noDelay: true });
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from
        .on('error', () => undefined)
        .on('close', () => sockets.delete(from) && to.destroy())
        .pipe(to);
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  url.port = String(server.address().port);

  const cut = () => {
    isCut = true;
    for (const socket of sockets) socket.destroy();
  };
  return {
    url: url.href,
    cut,
    mend: () => void (isCut = false),
    async stop() {
      cut();
      await once(server.close(), 'close');
    },
  };
}
