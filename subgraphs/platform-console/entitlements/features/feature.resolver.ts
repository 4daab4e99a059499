import { Arg, Args, Ctx, FieldResolver, ID, Resolver, Root } from 'type-graphql';
import { ConflictError, ForbiddenError, NotFoundError, ValidationError } from '#shared/errors';
import { Deleted, GuardedQuery, type PageResult, ResultMutation } from '#shared/graphql';
import type { Context } from '#shared/runtime';
import { SearchArgs } from '../../catalog-editing/index.js';
import { isBuiltIn } from '../entitlement.js';
import {
  createEntitlementFeature,
  deleteEntitlementFeature,
  updateEntitlementFeature,
} from './change-features.js';
import { findFeature, listFeatures } from './feature.queries.js';
import {
  CreateEntitlementFeatureInput,
  EntitlementFeature,
  EntitlementFeatureConnection,
  UpdateEntitlementFeatureInput,
} from './feature.types.js';

@Resolver(() => EntitlementFeature)
export class FeatureResolver {
  @GuardedQuery(() => EntitlementFeature, { access: 'operator' })
  entitlementFeature(
    @Ctx() { db }: Context,
    @Arg('id', () => ID) id: string,
  ): Promise<EntitlementFeature | null> {
    return findFeature(db, id);
  }

  @GuardedQuery(() => EntitlementFeatureConnection, { access: 'operator', description: 'By id.' })
  entitlementFeatures(
    @Ctx() { db }: Context,
    @Args(() => SearchArgs) page: SearchArgs,
  ): PageResult<EntitlementFeature> {
    return listFeatures(db, page);
  }

  @FieldResolver(() => Boolean, { description: 'Crier enforces it, so it cannot be deleted.' })
  isBuiltIn(@Root() { id }: EntitlementFeature): boolean {
    return isBuiltIn(id);
  }

  @ResultMutation(() => EntitlementFeature, {
    access: 'operator',
    errors: [ValidationError, ConflictError, ForbiddenError],
  })
  createEntitlementFeature(
    @Ctx() context: Context,
    @Arg('input', () => CreateEntitlementFeatureInput) input: CreateEntitlementFeatureInput,
  ): ReturnType<typeof createEntitlementFeature> {
    return createEntitlementFeature(context, input);
  }

  @ResultMutation(() => EntitlementFeature, {
    access: 'operator',
    errors: [ValidationError, NotFoundError, ForbiddenError],
  })
  updateEntitlementFeature(
    @Ctx() context: Context,
    @Arg('id', () => ID) id: string,
    @Arg('input', () => UpdateEntitlementFeatureInput) input: UpdateEntitlementFeatureInput,
  ): ReturnType<typeof updateEntitlementFeature> {
    return updateEntitlementFeature(context, id, input);
  }

  @ResultMutation(() => Deleted, {
    access: 'operator',
    errors: [NotFoundError, ConflictError, ForbiddenError],
    description: 'Also removes its plan entitlements, overrides and usage.',
  })
  deleteEntitlementFeature(
    @Ctx() context: Context,
    @Arg('id', () => ID) id: string,
  ): ReturnType<typeof deleteEntitlementFeature> {
    return deleteEntitlementFeature(context, id);
  }
}
