import type { Actor, Caller, PortCall } from '#shared/contracts';
import { Database } from '#shared/database';
import type { EventCause } from '#shared/jobs';
import type { Logger } from '#shared/logging';
import type { Runtime } from './runtime.js';

/** What a use case works with: one request or job, for one company, in one subgraph. */
export class Context<Services, Who extends Actor | null = Actor | null> {
  readonly db: Database;
  #log: Logger | undefined;

  constructor(
    readonly runtime: Runtime,
    readonly services: Services,
    readonly caller: Caller & { actor: Who },
  ) {
    const { requestId, companyId } = caller;
    this.db = new Database(runtime.connections, { requestId, companyId });
  }

  get actor(): Who {
    return this.caller.actor;
  }

  get log(): Logger {
    const { requestId, companyId } = this.caller;
    return (this.#log ??= this.runtime.log.child({ requestId, companyId }));
  }

  /** For the events that this request causes. */
  get cause(): EventCause {
    const { ipAddress, userAgent } = this.caller;
    const { userId = null, apiKeyId = null } = this.actor ?? {};
    return { userId, apiKeyId, ipAddress, userAgent };
  }

  ask<Input, Output>(call: PortCall<Input, Output>, input: NoInfer<Input>): Promise<Output> {
    return this.runtime.ask(this.caller, call, input);
  }

  /** For work that found its company by itself, such as a sweep or a callback. */
  forCompany(companyId: string): Context<Services, null> {
    return new Context(this.runtime, this.services, { ...this.caller, actor: null, companyId });
  }
}
