// Preload this to give a Crier the rules of 2025c for Vancouver, whose clocks then still changed
// with those of Los Angeles.
import { createRequire } from 'node:module';

const data = createRequire(import.meta.url)('moment-timezone/data/packed/latest.json');

const losAngeles = data.zones.find((zone) => zone.startsWith('America/Los_Angeles|'));
data.version = '2025c';
data.zones = data.zones.map((zone) =>
  zone.startsWith('America/Vancouver|') ? losAngeles.replace('Los_Angeles', 'Vancouver') : zone,
);
