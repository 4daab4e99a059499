import type { Result } from 'neverthrow';
import { Arg, Ctx, ID, Resolver } from 'type-graphql';
import { ForbiddenError, NotFoundError, ValidationError } from '#shared/errors';
import { Deleted, GuardedQuery, ResultMutation } from '#shared/graphql';
import type { Context } from '#shared/runtime';
import { contextOfCompany } from '../../companies/index.js';
import { deleteEntitlementOverride, setEntitlementOverride } from './change-overrides.js';
import { deletePlanEntitlement, setPlanEntitlement } from './change-package-entitlements.js';
import { listOverrides, readPackageMatrix } from './grant.queries.js';
import {
  EntitlementOverride,
  PlanEntitlement,
  PlanMatrix,
  SetEntitlementOverrideInput,
  SetPlanEntitlementInput,
} from './grant.types.js';

@Resolver()
export class GrantResolver {
  @GuardedQuery(() => PlanMatrix, { access: 'operator' })
  planMatrix(@Ctx() { db }: Context): Promise<PlanMatrix> {
    return readPackageMatrix(db);
  }

  @GuardedQuery(() => [EntitlementOverride], {
    access: 'operator',
    description: "A company's overrides, expired ones too.",
  })
  async entitlementOverrides(
    @Ctx() context: Context,
    @Arg('companyId', () => ID) companyId: string,
  ): Promise<Result<EntitlementOverride[], NotFoundError>> {
    return (await contextOfCompany(context, companyId)).asyncMap(({ db }) => listOverrides(db));
  }

  @ResultMutation(() => PlanEntitlement, {
    access: 'operator',
    errors: [ValidationError, NotFoundError, ForbiddenError],
  })
  setPlanEntitlement(
    @Ctx() context: Context,
    @Arg('input', () => SetPlanEntitlementInput) input: SetPlanEntitlementInput,
  ): ReturnType<typeof setPlanEntitlement> {
    return setPlanEntitlement(context, input);
  }

  @ResultMutation(() => Deleted, {
    access: 'operator',
    errors: [NotFoundError, ForbiddenError],
    description: "The feature's defaults apply again.",
  })
  deletePlanEntitlement(
    @Ctx() context: Context,
    @Arg('packageId', () => ID) packageId: string,
    @Arg('featureId', () => ID) featureId: string,
  ): ReturnType<typeof deletePlanEntitlement> {
    return deletePlanEntitlement(context, packageId, featureId);
  }

  @ResultMutation(() => EntitlementOverride, {
    access: 'operator',
    errors: [ValidationError, NotFoundError, ForbiddenError],
  })
  setEntitlementOverride(
    @Ctx() context: Context,
    @Arg('input', () => SetEntitlementOverrideInput) input: SetEntitlementOverrideInput,
  ): ReturnType<typeof setEntitlementOverride> {
    return setEntitlementOverride(context, input);
  }

  @ResultMutation(() => Deleted, { access: 'operator', errors: [NotFoundError, ForbiddenError] })
  deleteEntitlementOverride(
    @Ctx() context: Context,
    @Arg('companyId', () => ID) companyId: string,
    @Arg('featureId', () => ID) featureId: string,
  ): ReturnType<typeof deleteEntitlementOverride> {
    return deleteEntitlementOverride(context, companyId, featureId);
  }
}
