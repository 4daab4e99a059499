import { defineSubgraph } from '#shared/graphql';
import { bestTimes } from './best-times/index.js';
import { collection } from './collection/index.js';
import { reports } from './reports/index.js';

export const analytics = defineSubgraph({
  name: 'analytics',
  migrationsFolder: new URL('./migrations/', import.meta.url),
  features: [collection, bestTimes, reports],
});
