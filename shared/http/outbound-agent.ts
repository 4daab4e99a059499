import dns from 'node:dns';
import type { LookupFunction } from 'node:net';
import { Agent, buildConnector } from 'undici';
import { isPublicAddress, resolvedHostRefusal } from './address-rules.js';
import { OutboundError } from './outbound-error.js';

const CONNECT_TIMEOUT_MS = 10_000;

/**
 * Checks the same addresses that the socket will connect to. With a separate look-up, a name could
 * resolve to a public address for the check and to a private one for the connection.
 */
export function publicOnly(lookUp: LookupFunction): LookupFunction {
  return (hostname, options, callback) => {
    lookUp(hostname, options, (error, found, family) => {
      if (error) {
        callback(error, found, family);
        return;
      }
      const addresses = typeof found === 'string' ? [found] : found.map(({ address }) => address);
      const refusal = addresses.every(isPublicAddress)
        ? null
        : new OutboundError('resolves-to-private', resolvedHostRefusal(hostname));
      callback(refusal, found, family);
    });
  };
}

/**
 * Makes an agent that marks connection errors, because after one it is certain that nothing was
 * sent.
 */
export function createOutboundAgent(reach: 'public' | 'anywhere'): Agent {
  const connect = buildConnector({
    timeout: CONNECT_TIMEOUT_MS,
    ...(reach === 'public' && { lookup: publicOnly(dns.lookup) }),
  });
  return new Agent({
    // Each call brings its own deadline.
    headersTimeout: 0,
    bodyTimeout: 0,
    connect: (options, callback) => {
      connect(options, (error, socket) => {
        if (error === null) callback(null, socket);
        else if (error instanceof OutboundError) callback(error, null);
        else callback(unreachable(options.hostname, error), null);
      });
    },
  });
}

function unreachable(hostname: string, cause: NodeJS.ErrnoException): OutboundError {
  const message = `Could not connect to ${hostname} (${cause.code ?? cause.name}).`;
  return new OutboundError('unreachable', message, cause);
}
