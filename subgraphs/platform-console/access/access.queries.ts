import { COMPANY, type Database, sql } from '#shared/database';
import { required } from '#shared/errors';
import type { Override } from '../entitlements/entitlement.js';
import { type Catalog, type CatalogRows, compileCatalog } from './catalog.js';

/** One statement, so that all its parts show the same moment. */
export async function loadCatalog(db: Database): Promise<Catalog> {
  const rows = await db.row<CatalogRows>(sql`
    select
      array_to_json(array(
        select json_build_object(
          'id', id, 'name', name, 'isActive', is_active,
          'userIds', user_ids, 'excludeUserIds', exclude_user_ids,
          'companyIds', company_ids, 'excludeCompanyIds', exclude_company_ids,
          'rules', rules, 'ruleOperator', rule_operator)
        from console.segment
      )) as segments,
      array_to_json(array(
        select json_build_object(
          'id', id, 'type', type, 'isEnabled', is_enabled, 'audience', audience,
          'defaultValue', default_value_json::json, 'rolloutPercent', rollout_percent,
          'userOverrides', user_overrides, 'companyOverrides', company_overrides,
          'segmentIds', array(
            select segment_id from console.flag_segment where flag_id = f.id order by segment_id))
        from console.feature_flag f order by id
      )) as flags,
      array_to_json(array(
        select json_build_object(
          'id', id, 'type', type, 'defaultEnabled', default_enabled, 'defaultValue', default_value)
        from console.entitlement_feature order by id
      )) as features,
      array_to_json(array(
        select json_build_object(
          'id', id, 'name', name, 'maxUsers', max_users, 'maxAiPosts', max_ai_posts,
          'grants', array(
            select json_build_object('featureId', feature_id, 'enabled', enabled, 'value', value)
            from console.plan_entitlement where package_id = p.id))
        from console.package p
      )) as plans`);
  return compileCatalog(required(rows, 'the catalog'));
}

/** What an access check needs of one company. The package is null if there is no such company. */
export interface CompanyTerms {
  packageId: string | null;
  overrides: readonly Override[];
}

type TermsRow = { packageId: string } & (Override | { featureId: null });

export async function loadCompanyTerms(db: Database): Promise<CompanyTerms> {
  const rows = await db.rows<TermsRow>(sql`
    select c.package_id, o.feature_id, o.enabled, o.value, o.expires_at
    from console.company c
    left join console.entitlement_override o on o.company_id = c.id
    where c.id = ${COMPANY}`);
  return {
    packageId: rows[0]?.packageId ?? null,
    overrides: rows.filter((row) => row.featureId !== null),
  };
}
