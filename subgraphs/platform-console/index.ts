import { defineSubgraph } from '#shared/graphql';
import { entitlements } from './entitlements/index.js';
import { identity } from './identity/index.js';
import { createServices } from './services.js';

export const platformConsole = defineSubgraph({
  name: 'platform-console',
  migrationsFolder: new URL('./migrations/', import.meta.url),
  createServices,
  features: [identity, entitlements],
});
