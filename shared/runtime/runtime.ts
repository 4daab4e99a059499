import type { GraphQLSchema } from 'graphql';
import type { Redis } from 'ioredis';
import type { Registry } from 'prom-client';
import type { Environment, Settings } from '#shared/config';
import type { Caller, PortCall } from '#shared/contracts';
import type { Connections } from '#shared/database';
import type { OutboundClient } from '#shared/http';
import type { Logger } from '#shared/logging';
import type { Signals } from '#shared/redis';
import type { Keyring } from '#shared/secrets';

/** What one process shares between all its requests and jobs. */
export interface Runtime {
  settings: Settings;
  /** A feature that has settings of its own passes this to `readSettings`. */
  environment: Environment;
  /** The address has no trailing slash. */
  publicUrl: string;
  dataDir: string;
  log: Logger;
  connections: Connections;
  keyring: Keyring;
  outbound: OutboundClient;
  redis: Redis | null;
  signals: Signals;
  metrics: Registry;
  /** The API as clients see it. */
  publicSchema(): GraphQLSchema;
  /** Makes a port call to a subgraph, whether it runs in this process or in another. */
  ask<Input, Output>(
    caller: Caller,
    call: PortCall<Input, Output>,
    input: NoInfer<Input>,
  ): Promise<Output>;
  /** Registers a clean-up. It runs after the work in flight ends, and before connections close. */
  onStop(cleanUp: () => void | Promise<void>): void;
}
