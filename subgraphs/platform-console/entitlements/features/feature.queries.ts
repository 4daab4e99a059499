import { type Database, sql } from '#shared/database';
import type { PageResult } from '#shared/graphql';
import { BY_ID, type SearchArgs, searchPage } from '../../access/operator-lists.js';
import type { EntitlementFeature } from './feature.types.js';

export const FEATURES = sql`select * from console.entitlement_feature`;

export function findFeature(db: Database, id: string): Promise<EntitlementFeature | null> {
  return db.row(sql`${FEATURES} where id = ${id}`);
}

export function listFeatures(db: Database, page: SearchArgs): PageResult<EntitlementFeature> {
  const within = [sql`id`, sql`name`, sql`description`, sql`category`];
  return searchPage(page, { order: BY_ID, within }, (rest) =>
    db.rows<EntitlementFeature>(sql`${FEATURES} where ${rest}`),
  );
}
