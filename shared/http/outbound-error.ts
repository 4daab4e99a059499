export type OutboundErrorKind =
  /** The address rules forbid it. Nothing was sent. */
  | 'blocked'
  /** The name resolves to a forbidden address, which may change at any time. Nothing was sent. */
  | 'resolves-to-private'
  /** No connection was made. Nothing was sent. */
  | 'unreachable'
  | 'timeout'
  /** The connection broke, or the answer was not HTTP. */
  | 'broken'
  | 'too-large';

/** Why an outbound call has no answer. Its message names the host, and never the path. */
export class OutboundError extends Error {
  constructor(
    readonly kind: OutboundErrorKind,
    message: string,
    cause?: unknown,
  ) {
    super(message, { cause });
    this.name = 'OutboundError';
  }
}
