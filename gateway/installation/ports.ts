import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';

/** Listens for a moment, to learn that the port is free. For port 0 the system picks one. */
export async function probePort(host: string, port: number): Promise<number> {
  const server = createServer();
  await once(server.listen(port, host), 'listening');
  const address = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return address.port;
}
