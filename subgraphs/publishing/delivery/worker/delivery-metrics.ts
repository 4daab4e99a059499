import { Counter, Gauge, Histogram } from 'prom-client';
import { Database } from '#shared/database';
import { defineService, type Runtime } from '#shared/runtime';
import { type Breakers, breakersService } from '../../channels/index.js';
import { countBacklog } from '../store/upkeep.cross-company.store.js';

export interface DeliveryMetrics {
  outcomes: Counter<'platform' | 'status'>;
  waits: Counter<'platform' | 'reason'>;
  lateness: Histogram<'platform'>;
}

export const deliveryMetricsService = defineService('delivery metrics', (runtime, services) =>
  createDeliveryMetrics(runtime, services.use(breakersService)),
);

function createDeliveryMetrics(runtime: Runtime, breakers: Breakers): DeliveryMetrics {
  const registers = [runtime.metrics];
  addBacklogGauge(runtime);
  new Gauge({
    name: 'crier_open_breakers',
    help: 'Platform hosts that this process is leaving alone.',
    registers,
    collect() {
      this.set(breakers.openCount);
    },
  });
  return {
    outcomes: new Counter({
      name: 'crier_deliveries_total',
      help: 'Deliveries that ended.',
      labelNames: ['platform', 'status'],
      registers,
    }),
    waits: new Counter({
      name: 'crier_delivery_waits_total',
      help: 'Times that a delivery was put off.',
      labelNames: ['platform', 'reason'],
      registers,
    }),
    lateness: new Histogram({
      name: 'crier_delivery_lateness_seconds',
      help: 'From the due time until the post was known to be published.',
      labelNames: ['platform'],
      buckets: [0.25, 0.5, 1, 2, 5, 15, 60, 300, 1800, 7200],
      registers,
    }),
  };
}

/** The backlog is the whole installation's. It is read from the database at each scrape. */
function addBacklogGauge({ metrics, connections, log }: Runtime): void {
  const db = new Database(connections, { requestId: 'metrics', companyId: null });
  new Gauge({
    name: 'crier_delivery_backlog',
    help: 'Deliveries that are past their time and have not ended, by what they wait for.',
    labelNames: ['reason'],
    registers: [metrics],
    async collect() {
      try {
        const groups = await countBacklog(db);
        this.reset();
        this.set({ reason: 'WORKER' }, 0);
        for (const { reason, count } of groups) this.set({ reason }, count);
      } catch (thrown) {
        // The other metrics matter most while the database is away.
        log.warn({ err: thrown }, 'Could not count the backlog.');
        this.reset();
      }
    },
  });
}
