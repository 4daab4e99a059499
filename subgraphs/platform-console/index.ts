import { defineSubgraph } from '#shared/graphql';
import { audit } from './audit/index.js';
import { entitlements } from './entitlements/index.js';
import { identity } from './identity/index.js';
import { createServices } from './services.js';

export const platformConsole = defineSubgraph({
  name: 'platform-console',
  migrationsFolder: new URL('./migrations/', import.meta.url),
  createServices,
  features: [identity, audit, entitlements],
});
