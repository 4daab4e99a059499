import { type CallKind, type Fault, UNEXPLAINED_401 } from '../../platforms/index.js';
import type { Breakers } from './breakers.js';

/** A host has one breaker for posting, and one for each other kind, so a failing read holds no post. */
export function breakerOf(host: string, kind: CallKind): string {
  return kind === 'prepare' || kind === 'publish' || kind === 'comment' ? host : `${host} ${kind}`;
}

/** Tells the host's breakers how a call that they admitted has ended. */
export function reportCall(
  breakers: Breakers,
  { host, kind }: { host: string; kind: CallKind },
  { fault, hasAnswered }: { fault: Fault | null; hasAnswered: boolean },
): void {
  const breaker = breakerOf(host, kind);
  const isTemporary = fault?.kind === 'unknown' || fault?.kind === 'unavailable';
  // One account's bad token must not stop the other accounts on its server.
  if (fault?.code === UNEXPLAINED_401) breakers.report(breaker, 'nothing');
  else if (isTemporary) breakers.report(breaker, 'fault');
  // A host that takes uploads and fails every post is not healthy.
  else if (kind === 'prepare' || !hasAnswered) breakers.report(breaker, 'nothing');
  else {
    breakers.report(breaker, 'answered');
    // A look-up follows a post that got no answer. If the host answers now, it is back.
    if (kind === 'look-up') breakers.report(breakerOf(host, 'publish'), 'answered');
  }
}
