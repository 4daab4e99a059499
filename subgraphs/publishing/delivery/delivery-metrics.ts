import { Counter, Gauge, Histogram } from 'prom-client';
import { defineService, type Runtime } from '#shared/runtime';
import { type Breakers, breakersService } from '../channels/index.js';
import { addBacklogGauge } from './backlog.cross-company.js';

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
