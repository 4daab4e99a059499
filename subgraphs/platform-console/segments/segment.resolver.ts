import { Arg, Args, Ctx, ID, Resolver } from 'type-graphql';
import { ConflictError, ForbiddenError, NotFoundError, ValidationError } from '#shared/errors';
import { Deleted, GuardedQuery, type PageResult, ResultMutation } from '#shared/graphql';
import type { Context } from '#shared/runtime';
import { SearchArgs } from '../catalog-editing/index.js';
import { createSegment, deleteSegment, updateSegment } from './change-segments.js';
import { listSegments, segmentById } from './segment.queries.js';
import {
  CreateSegmentInput,
  Segment,
  SegmentConnection,
  UpdateSegmentInput,
} from './segment.types.js';

@Resolver()
export class SegmentResolver {
  @GuardedQuery(() => Segment, { access: 'operator' })
  segment(@Ctx() context: Context, @Arg('id', () => ID) id: string): Promise<Segment | null> {
    return segmentById(context, id);
  }

  @GuardedQuery(() => SegmentConnection, { access: 'operator', description: 'Newest first.' })
  segments(@Ctx() { db }: Context, @Args(() => SearchArgs) page: SearchArgs): PageResult<Segment> {
    return listSegments(db, page);
  }

  @ResultMutation(() => Segment, {
    access: 'operator',
    errors: [ValidationError, ConflictError, ForbiddenError],
  })
  createSegment(
    @Ctx() context: Context,
    @Arg('input', () => CreateSegmentInput) input: CreateSegmentInput,
  ): ReturnType<typeof createSegment> {
    return createSegment(context, input);
  }

  @ResultMutation(() => Segment, {
    access: 'operator',
    errors: [ValidationError, NotFoundError, ConflictError, ForbiddenError],
  })
  updateSegment(
    @Ctx() context: Context,
    @Arg('id', () => ID) id: string,
    @Arg('input', () => UpdateSegmentInput) input: UpdateSegmentInput,
  ): ReturnType<typeof updateSegment> {
    return updateSegment(context, id, input);
  }

  @ResultMutation(() => Deleted, {
    access: 'operator',
    errors: [NotFoundError, ForbiddenError],
    description: 'Also removes its links. Its flags stay TARGETED.',
  })
  deleteSegment(
    @Ctx() context: Context,
    @Arg('id', () => ID) id: string,
  ): ReturnType<typeof deleteSegment> {
    return deleteSegment(context, id);
  }
}
