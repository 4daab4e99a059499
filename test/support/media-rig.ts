import { connect, newPublisher } from './publishing.js';
import { startSimulatedCrier } from './simulated-crier.js';

/** A Crier with every platform simulated, whose end checks that none of their rules was broken. */
export async function startMediaRig(settings = {}) {
  const { crier, simulators, stop } = await startSimulatedCrier(settings);
  return {
    crier,
    simulators,
    /** A fresh company with a channel on each of these platforms, and a way to see what each was sent. */
    async companyOn(platforms: string[], publishingSettings = {}) {
      const company = await newPublisher({ crier, ...publishingSettings });
      const accounts = {};
      const channelIds = [];
      for (const platform of platforms) {
        accounts[platform] = simulators[platform]?.createAccount();
        const channel =
          platform === 'SANDBOX'
            ? company.channel
            : await connect(company.owner, accounts[platform].connectInput);
        channelIds.push(channel.id);
      }
      const postsOn = (platform: string) => simulators[platform].postsOf(accounts[platform]);
      return { ...company, channelIds, postsOn };
    },
    async stop() {
      await stop();
      expect(Object.values(simulators).flatMap(({ violations }) => violations)).toEqual([]);
    },
  };
}
