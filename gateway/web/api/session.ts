// The session lives in IndexedDB, whose transactions span tabs. A refresh token is good once, and
// a second use ends the session, so exactly one tab may spend it. Web Locks would do, but pages
// served over plain HTTP do not get them.
import { del, get, set, update } from 'idb-keyval';
import { anonymousClient } from './create-client.js';
import { RefreshSessionDocument, type TokensFragment } from './generated.js';

const KEY = 'session';
/** A token lasts 15 minutes. Its age is counted here, since the server's clock may differ. */
const RENEW_AFTER_MS = 12 * 60_000;
/**
 * One tab claims the renewal of the tokens, and the other tabs wait for it. That tab may be closed
 * before it finishes, so another tab takes over after this long.
 */
const CLAIM_MS = 30_000;
const CLAIM_POLL_MS = 50;

interface Session {
  accessToken: string;
  refreshToken: string;
  receivedAt: number;
  claimedAt?: number;
}

const otherTabs = new BroadcastChannel(KEY);
otherTabs.onmessage = () => location.reload();

export async function isSignedIn(): Promise<boolean> {
  return (await get<Session>(KEY)) !== undefined;
}

export async function startSession(tokens: TokensFragment): Promise<void> {
  await set(KEY, sessionOf(tokens));
  otherTabs.postMessage('started');
}

export async function forgetSession(): Promise<void> {
  await del(KEY);
  otherTabs.postMessage('ended');
}

/** Returns null when the user is signed out. */
export async function accessToken(): Promise<string | null> {
  const session = await get<Session>(KEY);
  if (!session) return null;
  const isFresh = Date.now() - session.receivedAt < RENEW_AFTER_MS;
  return isFresh ? session.accessToken : replaceAccessToken(session.accessToken);
}

/** Returns the token that follows this one, whichever tab fetches it, or null if the session ended. */
export async function replaceAccessToken(spent: string): Promise<string | null> {
  for (;;) {
    const { session, isClaimed } = await claimRenewal(spent);
    if (session?.accessToken !== spent) return session?.accessToken ?? null;
    if (isClaimed) await renew(session);
    else await new Promise((resolve) => setTimeout(resolve, CLAIM_POLL_MS));
  }
}

async function claimRenewal(spent: string): Promise<{ session?: Session; isClaimed: boolean }> {
  let session: Session | undefined;
  let isClaimed = false;
  await update<Session | undefined>(KEY, (stored) => {
    session = stored;
    if (stored?.accessToken !== spent) return stored;
    isClaimed = Math.abs(Date.now() - (stored.claimedAt ?? 0)) > CLAIM_MS;
    return isClaimed ? { ...stored, claimedAt: Date.now() } : stored;
  });
  return { session, isClaimed };
}

async function renew(session: Session): Promise<void> {
  // If Crier does not answer, this tab keeps the session and only gives up its claim.
  let next: Session | undefined = { ...session, claimedAt: undefined };
  try {
    const { data } = await anonymousClient.mutate({
      mutation: RefreshSessionDocument,
      variables: { refreshToken: session.refreshToken },
      fetchPolicy: 'no-cache',
      context: { fetchOptions: { signal: AbortSignal.timeout(CLAIM_MS / 2) } },
    });
    next = data?.result?.__typename === 'Session' ? sessionOf(data.result) : undefined;
  } finally {
    await update<Session | undefined>(KEY, (stored) =>
      stored?.refreshToken === session.refreshToken ? next : stored,
    );
  }
}

function sessionOf({ accessToken, refreshToken }: TokensFragment): Session {
  return { accessToken, refreshToken, receivedAt: Date.now() };
}
