import { InternalError } from '#shared/errors';
import type { Runtime } from './runtime.js';

/**
 * Something that a feature keeps for the life of a process, such as a cache or a client.
 * A use case gets it with `context.use(service)`.
 */
export interface Service<Value = unknown> {
  name: string;
  create(runtime: Runtime, services: Services): Value;
}

export function defineService<Value>(
  name: string,
  create: Service<Value>['create'],
): Service<Value> {
  return { name, create };
}

/** One subgraph's services. All are made when it starts, so that a bad setting stops the start. */
export class Services {
  readonly #values = new Map<Service, unknown>();

  constructor(
    private readonly runtime: Runtime,
    private readonly needed: readonly Service[],
  ) {
    for (const service of needed) this.use(service);
  }

  use<Value>(service: Service<Value>): Value {
    if (!this.#values.has(service)) {
      if (!this.needed.includes(service))
        throw new InternalError(`No feature lists the service "${service.name}" in its needs.`);
      this.#values.set(service, service.create(this.runtime, this));
    }
    // The value was stored under this service, so it has this service's type.
    return this.#values.get(service) as Value;
  }
}
