import { defineSubgraph } from '#shared/graphql';
import { access } from './access/index.js';
import { audit } from './audit/index.js';
import { billing } from './billing/index.js';
import { drafts } from './drafts/index.js';
import { entitlements } from './entitlements/index.js';
import { flags } from './flags/index.js';
import { identity } from './identity/index.js';
import { operations } from './operations/index.js';
import { packages } from './packages/index.js';
import { segments } from './segments/index.js';

export const platformConsole = defineSubgraph({
  name: 'platform-console',
  migrationsFolder: new URL('./migrations/', import.meta.url),
  features: [
    identity,
    audit,
    access,
    segments,
    flags,
    packages,
    entitlements,
    billing,
    drafts,
    operations,
  ],
});
