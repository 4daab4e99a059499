import type { Settings } from '#shared/config';

/** Returns the address at which this process can be reached from its own machine. */
export function localUrlOf({ CRIER_HOST: host, PORT: port }: Settings): string {
  const reachable = host === '0.0.0.0' || host === '::' ? '127.0.0.1' : host;
  return `http://${reachable.includes(':') ? `[${reachable}]` : reachable}:${port}`;
}
