import type { Session } from '../adapter.js';
import { type Dialect, meaningsOf } from '../meta/faults.js';
import { GraphApi } from '../meta/graph-api.js';
import type { ThreadsSettings } from './settings.js';

export const THREADS: Dialect = {
  platformName: 'Threads',
  meanings: meaningsOf([
    // "Media not found" follows publishing or replying too early, though it is marked as lasting.
    [[4279009], { kind: 'not-ready', code: 'MEDIA_PROCESSING' }],
    [
      [4279013],
      { kind: 'rejected', code: 'ACCOUNT_RESTRICTED', advice: 'Open Threads to see what it asks.' },
    ],
  ]),
};

export function threadsApi(
  settings: ThreadsSettings,
  { http, credentials }: Omit<Session, 'account'>,
): GraphApi {
  const baseUrl = `${settings.CRIER_THREADS_API_URL}/${settings.CRIER_THREADS_API_VERSION}`;
  return new GraphApi(THREADS, baseUrl, http, credentials.accessToken);
}
