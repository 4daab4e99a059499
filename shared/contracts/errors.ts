import {
  AppError,
  type AuthError,
  type ConfigError,
  type ConflictError,
  type ForbiddenError,
  type NotFoundError,
  type RateLimitError,
  type TimeoutError,
  type ValidationError,
} from '#shared/errors';
import type { Platform } from './platform.js';
import type { Usage } from './usage.js';

export class PlatformError extends AppError {
  readonly code = 'PLATFORM_ERROR';
  readonly statusCode = 502;
  readonly platform: Platform;
  readonly retryable: boolean;

  constructor(
    message: string,
    { platform, retryable }: { platform: Platform; retryable: boolean },
  ) {
    super(message);
    this.platform = platform;
    this.retryable = retryable;
  }
}

export class EntitlementError extends AppError {
  readonly code = 'ENTITLEMENT_ERROR';
  readonly statusCode = 402;

  /** If `usage` is null, the company's package does not include the feature at all. */
  constructor(
    readonly feature: string,
    readonly usage: Usage | null = null,
  ) {
    const cause = usage
      ? `Your package allows ${usage.limit} of "${feature}", and ${usage.used} are used.`
      : `Your package does not include "${feature}".`;
    super(`${cause} Ask your operator for a larger one.`);
  }
}

/** The errors that a use case may return, and that a result union may hold. */
export type DomainError =
  | ValidationError
  | AuthError
  | ForbiddenError
  | NotFoundError
  | ConflictError
  | RateLimitError
  | ConfigError
  | PlatformError
  | TimeoutError
  | EntitlementError;
