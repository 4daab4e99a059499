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
  /** For `readSettings`, where a feature has settings of its own. */
  environment: Environment;
  /** Without a trailing slash. */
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
  /** Puts a question to a subgraph, wherever that runs. */
  ask<Input, Output>(
    caller: Caller,
    call: PortCall<Input, Output>,
    input: NoInfer<Input>,
  ): Promise<Output>;
  /** Runs when the process stops, after the work in hand and before the connections close. */
  onStop(cleanUp: () => void | Promise<void>): void;
}
