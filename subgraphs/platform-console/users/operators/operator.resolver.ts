import { Arg, Args, Ctx, ID, Resolver } from 'type-graphql';
import { ConflictError, ForbiddenError, NotFoundError } from '#shared/errors';
import {
  connectionType,
  GuardedQuery,
  PageArgs,
  type PageResult,
  ResultMutation,
} from '#shared/graphql';
import type { Context } from '#shared/runtime';
import { listOperators } from '../user.queries.js';
import { User } from '../user.types.js';
import { setOperatorRights } from './set-operator-rights.js';

const OperatorConnection = connectionType('Operator', () => User);

@Resolver()
export class OperatorResolver {
  @GuardedQuery(() => OperatorConnection, {
    access: 'operator',
    description: 'The users who have operator rights.',
  })
  operators(@Ctx() { db }: Context, @Args(() => PageArgs) page: PageArgs): PageResult<User> {
    return listOperators(db, page);
  }

  @ResultMutation(() => User, {
    access: 'operator',
    errors: [NotFoundError, ForbiddenError, ConflictError],
    description: 'Grants or withdraws operator rights. The last operator keeps them.',
  })
  setOperatorRights(
    @Ctx() context: Context,
    @Arg('userId', () => ID) userId: string,
    @Arg('isOperator', () => Boolean) isOperator: boolean,
  ): ReturnType<typeof setOperatorRights> {
    return setOperatorRights(context, { userId, isOperator });
  }
}
