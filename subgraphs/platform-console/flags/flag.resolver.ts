import { Arg, Args, Ctx, FieldResolver, ID, Resolver, Root } from 'type-graphql';
import { ConflictError, ForbiddenError, NotFoundError, ValidationError } from '#shared/errors';
import { Deleted, GuardedQuery, type PageResult, ResultMutation } from '#shared/graphql';
import type { Context } from '#shared/runtime';
import { Segment, segmentById } from '../segments/index.js';
import { createFeatureFlag, deleteFeatureFlag, updateFeatureFlag } from './change-flags.js';
import { findFlag, listFlags } from './flag.queries.js';
import {
  CreateFeatureFlagInput,
  FeatureFlag,
  FeatureFlagConnection,
  FlagSearchArgs,
  UpdateFeatureFlagInput,
} from './flag.types.js';
import { attachSegment, detachSegment } from './link-segments.js';

@Resolver(() => FeatureFlag)
export class FlagResolver {
  @GuardedQuery(() => FeatureFlag, { access: 'operator' })
  featureFlag(
    @Ctx() { db }: Context,
    @Arg('id', () => ID) id: string,
  ): Promise<FeatureFlag | null> {
    return findFlag(db, id);
  }

  @GuardedQuery(() => FeatureFlagConnection, { access: 'operator', description: 'By id.' })
  featureFlags(
    @Ctx() { db }: Context,
    @Args(() => FlagSearchArgs) page: FlagSearchArgs,
  ): PageResult<FeatureFlag> {
    return listFlags(db, page);
  }

  @FieldResolver(() => [Segment], { description: 'Inactive ones too.' })
  async segments(@Ctx() context: Context, @Root() flag: FeatureFlag): Promise<Segment[]> {
    const segments = await Promise.all(flag.segmentIds.map((id) => segmentById(context, id)));
    return segments.filter((segment) => segment !== null);
  }

  @ResultMutation(() => FeatureFlag, {
    access: 'operator',
    errors: [ValidationError, NotFoundError, ConflictError, ForbiddenError],
  })
  createFeatureFlag(
    @Ctx() context: Context,
    @Arg('input', () => CreateFeatureFlagInput) input: CreateFeatureFlagInput,
  ): ReturnType<typeof createFeatureFlag> {
    return createFeatureFlag(context, input);
  }

  @ResultMutation(() => FeatureFlag, {
    access: 'operator',
    errors: [ValidationError, NotFoundError, ForbiddenError],
  })
  updateFeatureFlag(
    @Ctx() context: Context,
    @Arg('id', () => ID) id: string,
    @Arg('input', () => UpdateFeatureFlagInput) input: UpdateFeatureFlagInput,
  ): ReturnType<typeof updateFeatureFlag> {
    return updateFeatureFlag(context, id, input);
  }

  @ResultMutation(() => Deleted, {
    access: 'operator',
    errors: [NotFoundError, ForbiddenError],
    description: 'Also removes its links and overrides.',
  })
  deleteFeatureFlag(
    @Ctx() context: Context,
    @Arg('id', () => ID) id: string,
  ): ReturnType<typeof deleteFeatureFlag> {
    return deleteFeatureFlag(context, id);
  }

  @ResultMutation(() => FeatureFlag, {
    access: 'operator',
    errors: [ValidationError, NotFoundError, ForbiddenError],
    description: 'Also makes the flag TARGETED.',
  })
  attachSegment(
    @Ctx() context: Context,
    @Arg('flagId', () => ID) flagId: string,
    @Arg('segmentId', () => ID) segmentId: string,
  ): ReturnType<typeof attachSegment> {
    return attachSegment(context, flagId, segmentId);
  }

  @ResultMutation(() => FeatureFlag, {
    access: 'operator',
    errors: [ValidationError, NotFoundError, ForbiddenError],
    description: 'The flag stays TARGETED, also without any segment.',
  })
  detachSegment(
    @Ctx() context: Context,
    @Arg('flagId', () => ID) flagId: string,
    @Arg('segmentId', () => ID) segmentId: string,
  ): ReturnType<typeof detachSegment> {
    return detachSegment(context, flagId, segmentId);
  }
}
