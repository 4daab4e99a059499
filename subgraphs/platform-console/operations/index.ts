import { findOperation } from '#shared/contracts';
import { onCall } from '#shared/runtime';
import type { ConsoleFeature } from '../services.js';
import { ManifestResolver } from './manifest.resolver.js';
import { findOperationText } from './manifests.cross-company.js';

export const operations: ConsoleFeature = {
  resolvers: [ManifestResolver],
  answers: [
    onCall(findOperation, ({ db, caller }, question) => findOperationText(db, caller, question)),
  ],
};
