import type { Database } from '#shared/database';
import type { PageResult } from '#shared/graphql';
import { BY_ID, SearchArgs, searchEntities } from '../../catalog-editing/index.js';
import { FeatureEntity } from './feature.entity.js';
import { EntitlementFeature } from './feature.types.js';

export function findFeature(db: Database, id: string): Promise<FeatureEntity | null> {
  return db.em.findOne(FeatureEntity, { id });
}

export function listFeatures(db: Database, page: SearchArgs): PageResult<EntitlementFeature> {
  return searchEntities(
    db,
    FeatureEntity,
    { order: BY_ID, within: ['id', 'name', 'description', 'category'] },
    page,
  );
}
