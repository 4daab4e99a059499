import { findOperation } from '#shared/contracts';
import { type Feature, onCall } from '#shared/runtime';
import { OperationManifestEntity, PersistedOperationEntity } from './manifest.entity.js';
import { ManifestResolver } from './manifest.resolver.js';
import { findOperationText } from './persisted-operation.cross-company.store.js';

/** Persisted operations, and the manifests that they are uploaded in. */
export const persistedOperations: Feature = {
  entities: [OperationManifestEntity, PersistedOperationEntity],
  resolvers: [ManifestResolver],
  answers: [
    onCall(findOperation, ({ db, caller }, question) => findOperationText(db, caller, question)),
  ],
};
