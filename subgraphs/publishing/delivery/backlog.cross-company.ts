import { Gauge } from 'prom-client';
import { computed, Database, sql } from '#shared/database';
import type { Runtime } from '#shared/runtime';

/** The whole installation's, read from the database when it is scraped. */
export function addBacklogGauge({ metrics, connections, log }: Runtime): void {
  const db = new Database(connections, { requestId: 'metrics', companyId: null });
  new Gauge({
    name: 'crier_delivery_backlog',
    help: 'Deliveries that are past their time and have not ended, by what they wait for.',
    labelNames: ['reason'],
    registers: [metrics],
    async collect() {
      try {
        const groups = await db.acrossCompanies.rows(sql`
          select ${computed<{ reason: string; count: number }>({ reason: sql`coalesce(wait_reason, 'WORKER')`, count: sql`count(*)` })} from publishing.delivery
          where next_attempt_at is not null and due_at <= now() group by 1`);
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
