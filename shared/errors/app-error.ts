import { isOutage } from './outage.js';

export interface AppErrorOptions {
  /** Facts for the log. They never reach a client. */
  context?: Record<string, unknown>;
  cause?: unknown;
}

/** The base class of Crier's errors. */
export abstract class AppError extends Error {
  abstract readonly code: string;
  abstract readonly statusCode: number;
  /** This is true for an expected error, whose message is written for the client. */
  readonly isOperational: boolean = true;
  readonly context: Record<string, unknown>;

  constructor(message: string, { context = {}, cause }: AppErrorOptions = {}) {
    super(message, cause === undefined ? {} : { cause });
    this.name = new.target.name;
    this.context = context;
  }

  /** Turns anything that was thrown into an AppError, and keeps the original as its cause. */
  static from(thrown: unknown): AppError {
    if (thrown instanceof AppError) return thrown;
    return isOutage(thrown)
      ? new ServiceUnavailableError('A service that Crier needs failed.', { cause: thrown })
      : new InternalError('Unexpected failure.', { cause: thrown });
  }

  /** The message that a client may read. */
  get publicMessage(): string {
    return this.message;
  }
}

/** A bug in Crier. This error is always thrown, and never returned in a `Result`. */
export class InternalError extends AppError {
  readonly code = 'INTERNAL_ERROR';
  readonly statusCode = 500;
  override readonly isOperational = false;

  override get publicMessage(): string {
    return 'Something went wrong in Crier. Give the request id to your operator.';
  }
}

/** An outage of the database or another service. This error is always thrown, never returned. */
export class ServiceUnavailableError extends AppError {
  readonly code = 'SERVICE_UNAVAILABLE';
  readonly statusCode = 503;
  override readonly isOperational = false;

  override get publicMessage(): string {
    return 'Part of Crier is unavailable. Try again shortly.';
  }
}

/** Returns a value that only a bug could have left missing, and throws if it is missing. */
export function required<Value>(value: Value | null | undefined, what: string): Value {
  if (value == null) throw new InternalError(`Expected ${what}, and found none.`);
  return value;
}
