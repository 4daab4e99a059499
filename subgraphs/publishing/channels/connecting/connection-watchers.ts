import type { Database } from '#shared/database';
import { ExtensionPoint } from '#shared/runtime';

/** Each watcher is called in the transaction that reconnects or disconnects a channel. */
export const connectionWatchers = new ExtensionPoint<
  (tx: Database, channelId: string) => Promise<void>
>('connection watchers');

export async function notifyConnectionWatchers(tx: Database, channelId: string): Promise<void> {
  for (const watcher of connectionWatchers.all) await watcher(tx, channelId);
}
