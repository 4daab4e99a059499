import { Arg, Ctx, ID, Resolver } from 'type-graphql';
import { ForbiddenError, NotFoundError, ValidationError } from '#shared/errors';
import { Deleted, GuardedQuery, ResultMutation } from '#shared/graphql';
import type { MemberContext } from '#shared/runtime';
import {
  CreateSlackDestinationInput,
  SlackDestination,
  UpdateDestinationInput,
} from './destination.types.js';
import {
  createDestination,
  deleteDestination,
  listDestinations,
  updateDestination,
} from './manage-destinations.js';

const kind = 'SlackDestination';

@Resolver()
export class SlackResolver {
  @GuardedQuery(() => [SlackDestination], {
    access: 'ADMIN',
    description: 'A company has 20 at most.',
  })
  slackDestinations(@Ctx() { db }: MemberContext): Promise<SlackDestination[]> {
    return listDestinations(db, kind);
  }

  @ResultMutation(() => SlackDestination, {
    access: 'ADMIN',
    errors: [ValidationError, ForbiddenError],
  })
  createSlackDestination(
    @Ctx() context: MemberContext,
    @Arg('input', () => CreateSlackDestinationInput) input: CreateSlackDestinationInput,
  ): ReturnType<typeof createDestination> {
    return createDestination(context, { kind, secret: null }, input);
  }

  @ResultMutation(() => SlackDestination, {
    access: 'ADMIN',
    errors: [ValidationError, NotFoundError, ForbiddenError],
  })
  updateSlackDestination(
    @Ctx() context: MemberContext,
    @Arg('id', () => ID) id: string,
    @Arg('input', () => UpdateDestinationInput) input: UpdateDestinationInput,
  ): ReturnType<typeof updateDestination> {
    return updateDestination(context, { kind, id }, input);
  }

  @ResultMutation(() => Deleted, { access: 'ADMIN', errors: [NotFoundError, ForbiddenError] })
  deleteSlackDestination(
    @Ctx() { db }: MemberContext,
    @Arg('id', () => ID) id: string,
  ): ReturnType<typeof deleteDestination> {
    return deleteDestination(db, kind, id);
  }
}
