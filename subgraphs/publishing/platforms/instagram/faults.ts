import type { Fault } from '../adapter-interface/fault.js';
import {
  CONTAINER_FAILED,
  CONTAINER_NOT_FOUND,
  containerFailed,
} from '../adapter-toolkit/meta/containers/container-protocol.js';
import { type ErrorCatalog, meaningsOf } from '../adapter-toolkit/meta/faults.js';
import { MEDIA_REJECTED, mediaRejected } from '../adapter-toolkit/saved-uploads.js';

export const INSTAGRAM: ErrorCatalog = {
  platformName: 'Instagram',
  meanings: meaningsOf([
    [[2207001, 2207003], { kind: 'unknown', code: 'PLATFORM_FAULT' }],
    [[2207008], { kind: 'unknown', code: CONTAINER_NOT_FOUND }],
    [[2207020, 2207032, 2207053], { kind: 'unknown', code: CONTAINER_FAILED }],
    [
      [2207052, 9004],
      {
        kind: 'unknown',
        code: CONTAINER_FAILED,
        advice: 'Check that Instagram can reach CRIER_PUBLIC_URL.',
      },
    ],
    [[2207027, 9007], { kind: 'not-ready', code: 'MEDIA_PROCESSING' }],
    [[2207042], { kind: 'rate-limited', code: 'DAILY_QUOTA' }],
    // Posts have gone live from attempts that ended with this error.
    [
      [2207051],
      { kind: 'suspect', code: 'SUSPECTED_SPAM', advice: 'Open Instagram to see what it asks.' },
    ],
    [
      [2207050],
      {
        kind: 'rejected',
        code: 'ACCOUNT_RESTRICTED',
        advice: 'Open Instagram to see what it asks.',
      },
    ],
    [
      [2207004, 2207005, 2207009, 2207026, 2207028],
      { kind: 'rejected', code: MEDIA_REJECTED, advice: 'Replace the media.' },
    ],
    [[2207010, 2207040], { kind: 'rejected', code: 'TEXT_REJECTED', advice: 'Edit the caption.' }],
  ]),
};

/** Instagram explains a failed container in a sentence, and that sentence holds a subcode. */
export function faultOfContainer(explanation: string): Fault {
  const meaning = INSTAGRAM.meanings.get(Number(/\b2207\d{3}\b/.exec(explanation)?.[0]));
  const message = `Instagram could not prepare the post (${explanation}). ${meaning?.advice ?? ''}`;
  const isPermanent = meaning?.kind === 'rejected' || meaning?.kind === 'suspect';
  return (isPermanent ? mediaRejected : containerFailed)(message.trim());
}
