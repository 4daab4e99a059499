import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import type { Redis } from 'ioredis';
import type { Logger } from '#shared/logging';
import { connectRedis } from './connect-redis.js';

const CHANNEL = 'crier:signals';

/**
 * Tells every process that something cached has changed: this one at once, the others through
 * Redis. A signal can be lost, so each cache must also expire by itself.
 */
export class Signals {
  readonly #local = new EventEmitter();
  readonly #processId = randomUUID();
  readonly #subscriber: Redis | undefined;

  constructor(
    private readonly redis: { client: Redis; url: string } | null,
    private readonly log: Logger,
  ) {
    if (!redis) return;
    const subscriber = (this.#subscriber = connectRedis(redis.url, log));
    subscriber.on('ready', () => {
      subscriber.subscribe(CHANNEL).catch((thrown: unknown) => {
        log.warn({ err: thrown }, 'Could not subscribe to Redis. Reconnecting.');
        subscriber.disconnect(true);
      });
    });
    subscriber.on('message', (_, message) => {
      const [sender, topic = '', ...detail] = message.split(' ');
      if (sender !== this.#processId) this.#local.emit(topic, detail.join(' '));
    });
  }

  on(topic: string, listener: (detail: string) => void): void {
    this.#local.on(topic, listener);
  }

  /** Send a signal only after the change has committed. A topic must not contain spaces. */
  send(topic: string, detail = ''): void {
    this.#local.emit(topic, detail);
    this.redis?.client
      .publish(CHANNEL, `${this.#processId} ${topic} ${detail}`)
      .catch((thrown: unknown) => {
        this.log.warn({ err: thrown, topic }, 'A signal did not reach Redis.');
      });
  }

  close(): void {
    this.#subscriber?.disconnect();
  }
}
