// Preload this to give a Crier older zone rules, in which Vancouver is eight hours behind UTC.
// The real 2025c had that only in winter. Here it holds all year, so that tests work on any day.
import { createRequire } from 'node:module';

const data = createRequire(import.meta.url)('moment-timezone/data/packed/latest.json');

data.version = '2025c';
data.zones = data.zones.map((zone) =>
  zone.startsWith('America/Vancouver|') ? 'America/Vancouver|PST|80|0||' : zone,
);
