import { findOperation } from '#shared/contracts';
import { type Feature, onCall } from '#shared/runtime';
import { ManifestResolver } from './manifest.resolver.js';
import { findOperationText } from './manifests.cross-company.js';

export const operations: Feature = {
  resolvers: [ManifestResolver],
  answers: [
    onCall(findOperation, ({ db, caller }, question) => findOperationText(db, caller, question)),
  ],
};
