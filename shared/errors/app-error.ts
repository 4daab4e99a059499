import { isOutage } from './outage.js';

export interface AppErrorOptions {
  /** Facts for the log. They never reach a client. */
  context?: Record<string, unknown>;
  cause?: unknown;
}

/** The base of every failure in Crier. */
export abstract class AppError extends Error {
  abstract readonly code: string;
  abstract readonly statusCode: number;
  /** True for an expected failure, whose message is written for the client. */
  readonly isOperational: boolean = true;
  readonly context: Record<string, unknown>;

  constructor(message: string, { context = {}, cause }: AppErrorOptions = {}) {
    super(message, cause === undefined ? {} : { cause });
    this.name = new.target.name;
    this.context = context;
  }

  /** Narrows anything that was thrown, keeping it as the cause. */
  static from(thrown: unknown): AppError {
    if (thrown instanceof AppError) return thrown;
    return isOutage(thrown)
      ? new ServiceUnavailableError('A service that Crier needs failed.', { cause: thrown })
      : new InternalError('Unexpected failure.', { cause: thrown });
  }

  /** What a client may read. */
  get publicMessage(): string {
    return this.message;
  }
}

/** A bug. Thrown, never returned. */
export class InternalError extends AppError {
  readonly code = 'INTERNAL_ERROR';
  readonly statusCode = 500;
  override readonly isOperational = false;

  override get publicMessage(): string {
    return 'Something went wrong in Crier. Give the request id to your operator.';
  }
}

/** The database or another part of the installation is away. Thrown, never returned. */
export class ServiceUnavailableError extends AppError {
  readonly code = 'SERVICE_UNAVAILABLE';
  readonly statusCode = 503;
  override readonly isOperational = false;

  override get publicMessage(): string {
    return 'Part of Crier is unavailable. Try again shortly.';
  }
}

/** For a value that only a bug could have left missing. */
export function required<Value>(value: Value | null | undefined, what: string): Value {
  if (value == null) throw new InternalError(`Expected ${what}, and found none.`);
  return value;
}
