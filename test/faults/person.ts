import { setTimeout as sleep } from 'node:timers/promises';
import { expectType } from '../support/client.js';
import { confirm } from '../support/decisions.js';
import { consent, visit } from '../support/oauth.js';
import { connect, retryDelivery } from '../support/publishing.js';
import { everyNode, readStoredPosts } from './judge.js';

const ROUND_GAP_MS = 2000;

/**
 * Plays the admins of the companies. They connect expired channels again, and decide on what a
 * restore has held. They take Crier's word when it says that it did not find a post, and look at
 * the account only when it says that it cannot tell. They leave dead letters alone.
 */
export class Person {
  /** By delivery id. */
  readonly decisions = new Map<string, string>();
  /** The platform of each channel that was connected again. */
  readonly reconnected: string[] = [];
  /** What last went wrong. That is to be expected while Crier is down, and the next round retries. */
  lastError = null;

  constructor(
    private readonly crier,
    private readonly campaign,
  ) {}

  async attendUntil(isOver: () => boolean) {
    for (; !isOver(); await sleep(ROUND_GAP_MS)) {
      for (const client of this.campaign.companies) {
        await this.#reconnect(client).catch(this.#note);
        await this.#decide(client).catch(this.#note);
      }
    }
  }

  readonly #note = (error) => (this.lastError = String(error).slice(0, 300));

  async #reconnect(client) {
    const channels = await everyNode(client, 'channels', 'id status platform');
    for (const { id, platform } of channels.filter(({ status }) => status === 'EXPIRED')) {
      const { simulator, account } = this.campaign.accounts.find((one) => one.channelId === id);
      if (simulator.authorize) {
        const page = await visit(await consent(client, simulator, account));
        if (!page.ok) throw new Error(`${platform} was not connected: ${await page.text()}`);
      } else {
        await connect(client, account.connectInput);
      }
      this.reconnected.push(platform);
    }
  }

  async #decide(client) {
    const held = await everyNode(
      client,
      'heldDeliveries',
      'id warning { code } post { id } channel { id }',
    );
    if (held.length === 0) return;
    const storedOn = await readStoredPosts(this.crier, this.campaign);
    for (const { id, warning, post, channel } of held) {
      const mustLook = warning.code === 'UNKNOWN_AFTER_RESTORE';
      const copy = mustLook && storedOn.get(channel.id).find(this.campaign.isCopyOf.get(post.id));
      // It is noted first, because a crash may take the answer away.
      this.decisions.set(id, copy ? 'confirmed' : mustLook ? 'sent after a look' : 'sent unseen');
      expectType(
        'Delivery',
        await (copy ? confirm(client, id, copy.id) : retryDelivery(client, id)),
      );
    }
  }
}
