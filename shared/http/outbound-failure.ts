export type OutboundFailureKind =
  /** The address rules forbid it. Nothing was sent. */
  | 'blocked'
  /** No connection was made. Nothing was sent. */
  | 'unreachable'
  | 'timeout'
  /** The connection broke, or the answer was not HTTP. */
  | 'broken'
  | 'too-large';

/** Why an outbound call has no answer. Its message names the host, and never the path. */
export class OutboundFailure extends Error {
  constructor(
    readonly kind: OutboundFailureKind,
    message: string,
    cause?: unknown,
  ) {
    super(message, { cause });
    this.name = 'OutboundFailure';
  }
}
