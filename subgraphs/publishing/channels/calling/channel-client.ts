import { err } from 'neverthrow';
import { AppError, InternalError, required } from '#shared/errors';
import type { OutboundResponse } from '#shared/http';
import type { Context } from '#shared/runtime';
import {
  adaptersService,
  type Credentials,
  type Fault,
  fault,
  type PlatformAdapter,
  PlatformHttp,
  type PlatformResult,
  type Session,
} from '../../platforms/index.js';
import { breakersService } from './breakers.js';
import { ChannelEntity } from '../channel.entity.js';
import { type CallableChannel, readCallableChannel } from '../channel.queries.js';
import { mergeCredentials, openCredentials } from '../tokens/credentials.js';
import { expireChannel } from '../tokens/expire-channel.js';
import { refreshToken } from '../tokens/refresh-token.js';

const REFRESH_AHEAD_MS = 5 * 60_000;
const RESET_MARGIN_MS = 1000;
/** The longest quota is daily. A later reset is a platform's mistake, and must not stop a channel. */
const MAX_RATE_LIMIT_MS = 25 * 3_600_000;

export type CallKind = 'prepare' | 'publish' | 'look-up' | 'metrics';

export type PlatformWork<Value> = (
  adapter: PlatformAdapter,
  session: Session,
) => PlatformResult<Value>;

/**
 * The only way to call a platform for a channel. One client serves one job or request. It respects
 * the channel's rate limit and the host's circuit breaker, and keeps the token fresh.
 *
 * An `unauthorized` fault from `call` always means that the channel has expired. When a platform
 * refuses a token, the client refreshes it where it can, and tries once more. Only if that does not
 * help does it expire the channel. An admin may have reconnected the channel in the meantime. Then
 * the channel stays active, and the caller gets a `not-ready` fault and tries again with the new
 * token.
 */
export class ChannelClient {
  /** The platform's own time at its latest answer, if that had a `Date` header. */
  platformTime: Date | null = null;
  readonly #adapter: PlatformAdapter;
  #channel: CallableChannel;
  #hasRefreshedAhead = false;
  #answerCount = 0;
  #exhaustedUntil: Date | null = null;

  constructor(
    private readonly context: Context,
    channel: CallableChannel,
  ) {
    this.#channel = channel;
    this.#adapter = context.use(adaptersService)(channel.platform);
  }

  get host(): string {
    return this.#adapter.hostOf(this.#channel);
  }

  /** Runs `work` a second time if the platform refuses the token and a refresh gives a new one. */
  async call<Value>(kind: CallKind, work: PlatformWork<Value>): PlatformResult<Value> {
    await this.#refreshAhead();
    let outcome = await this.#attempt(kind, work);
    if (this.#wasTokenRefused(outcome) && this.#adapter.refresh) {
      const refreshed = await this.refresh();
      if (refreshed.isErr()) return err(refreshed.error);
      outcome = await this.#attempt(kind, work);
    }
    return outcome.isErr() && this.#wasTokenRefused(outcome)
      ? err(await this.#expire(outcome.error))
      : outcome;
  }

  /** Renews the token now. If the platform refuses that for good, the channel expires. */
  async refresh(): PlatformResult<void> {
    const refreshed = await refreshToken(this.context, this.#channel, () =>
      this.#attempt('refresh', async (adapter, session) => {
        const fresh = await required(adapter.refresh?.(session), 'a way to refresh');
        return fresh.map((credentials) => mergeCredentials(session.credentials, credentials));
      }),
    );
    return refreshed.map((channel) => void (this.#channel = channel));
  }

  #wasTokenRefused(outcome: Awaited<PlatformResult<unknown>>): boolean {
    return (
      outcome.isErr() && outcome.error.kind === 'unauthorized' && this.#channel.status === 'ACTIVE'
    );
  }

  async #refreshAhead(): Promise<void> {
    if (this.#hasRefreshedAhead || !this.#adapter.refresh || this.#blockingFault()) return;
    const { expiresAt } = this.#credentials();
    if (expiresAt === null || expiresAt.getTime() - Date.now() > REFRESH_AHEAD_MS) return;

    this.#hasRefreshedAhead = true;
    const refreshed = await this.refresh();
    if (refreshed.isErr()) {
      this.context.log.warn(
        { channelId: this.#channel.id, fault: refreshed.error },
        'Could not refresh a token ahead of its end.',
      );
    }
  }

  async #expire({ message }: Fault): Promise<Fault> {
    const { db } = this.context;
    await expireChannel(db, this.#channel, message);
    this.#channel = required(await readCallableChannel(db, this.#channel.id), 'the channel');
    return (
      this.#blockingFault() ??
      fault('not-ready', 'TOKEN_REPLACED', 'The channel has a new token.', new Date())
    );
  }

  /** Returns a fault if the platform must not be called for this channel now. */
  #blockingFault(): Fault | null {
    const { status, handle, sealedCredentials, rateLimitedUntil } = this.#channel;
    if (sealedCredentials === null) {
      return fault(
        'rejected',
        'CHANNEL_DISCONNECTED',
        `${handle} is disconnected. Connect it again, and retry.`,
      );
    }
    if (status === 'EXPIRED')
      return fault('unauthorized', 'CHANNEL_EXPIRED', `${handle} has expired. Connect it again.`);
    if (!this.context.runtime.keyring.canOpen(sealedCredentials)) {
      const message = `The token of ${handle} was encrypted with another CRIER_SECRET. Restore that secret, or connect it again.`;
      // The channel does not expire here. Otherwise one process with a wrong setting would force
      // every company to connect its channels again.
      this.context.log.error({ channelId: this.#channel.id }, message);
      return fault('unavailable', 'WRONG_SECRET', message);
    }
    if (rateLimitedUntil && new Date(rateLimitedUntil) > new Date()) {
      return fault(
        'rate-limited',
        'RATE_LIMITED',
        `${handle} has used up its calls for now.`,
        new Date(rateLimitedUntil),
      );
    }
    return null;
  }

  async #attempt<Value>(
    kind: CallKind | 'refresh',
    work: PlatformWork<Value>,
  ): PlatformResult<Value> {
    const blocked = this.#blockingFault();
    if (blocked) return err(blocked);
    const { host } = this;
    const breakers = this.context.use(breakersService);
    const closesAt = breakers.admit(host);
    if (closesAt)
      return err(
        fault(
          'rate-limited',
          'BREAKER_OPEN',
          `${host} keeps failing, so Crier is leaving it alone for a moment.`,
          closesAt,
        ),
      );

    const answersBefore = this.#answerCount;
    let outcome: Awaited<PlatformResult<Value>> | undefined;
    try {
      outcome = await this.#run(work);
    } finally {
      const isFault =
        outcome?.isErr() &&
        (outcome.error.kind === 'unknown' || outcome.error.kind === 'unavailable');
      // A host that takes uploads and fails every post is not healthy.
      const hasAnswered =
        kind !== 'prepare' && (this.#answerCount > answersBefore || outcome?.isOk());
      breakers.report(host, isFault ? 'fault' : hasAnswered ? 'answered' : 'nothing');
    }
    return this.#recordRateLimit(outcome);
  }

  async #run<Value>(work: PlatformWork<Value>): PlatformResult<Value> {
    const { outbound, settings } = this.context.runtime;
    const { externalId, handle, details } = this.#channel;
    const http = new PlatformHttp(outbound, settings.CRIER_PLATFORM_TIMEOUT_MS, (response) =>
      this.#observe(response),
    );
    try {
      return await work(this.#adapter, {
        account: { externalId, handle, details },
        credentials: this.#credentials(),
        http,
      });
    } catch (thrown) {
      const error = AppError.from(thrown);
      if (!(error instanceof InternalError)) throw error;
      // A bug in an adapter becomes a fault, so that someone is still told what happened.
      this.context.log.error({ err: error, channelId: this.#channel.id }, 'An adapter failed.');
      return err(
        fault(
          'unknown',
          error.code,
          `${error.publicMessage} It is ${this.context.caller.requestId}.`,
        ),
      );
    }
  }

  #observe({ headers }: OutboundResponse): void {
    this.#answerCount += 1;
    this.#exhaustedUntil = this.#adapter.exhaustedUntil?.(headers) ?? null;
    const platformTime = Date.parse(headers.date ?? '');
    this.platformTime = Number.isNaN(platformTime) ? null : new Date(platformTime);
  }

  async #recordRateLimit<Value>(outcome: Awaited<PlatformResult<Value>>): PlatformResult<Value> {
    const limited = outcome.isErr() && outcome.error.kind === 'rate-limited' ? outcome.error : null;
    const reset = limited?.retryAt ?? this.#exhaustedUntil;
    this.#exhaustedUntil = null;
    if (!reset || Number.isNaN(reset.getTime())) return outcome;

    const waitMs =
      Math.min(Math.max(reset.getTime() - Date.now(), 0), MAX_RATE_LIMIT_MS) + RESET_MARGIN_MS;
    const until = new Date(Date.now() + waitMs);
    this.#channel = { ...this.#channel, rateLimitedUntil: until };
    await this.context.db.em
      .nativeUpdate(
        ChannelEntity,
        // Another process may have stored a later end, and that one must stay.
        {
          id: this.#channel.id,
          $or: [{ rateLimitedUntil: null }, { rateLimitedUntil: { $lt: until } }],
        },
        { rateLimitedUntil: until },
      )
      // The outcome may be a published post, and must not be lost because this write failed.
      .catch((thrown: unknown) =>
        this.context.log.warn({ err: thrown }, 'Could not store a rate limit.'),
      );
    return limited ? err({ ...limited, retryAt: until }) : outcome;
  }

  #credentials(): Credentials {
    return openCredentials(
      this.context.runtime.keyring,
      required(this.#channel.sealedCredentials, 'credentials'),
    );
  }
}
