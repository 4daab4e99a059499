import { Arg, Args, Ctx, FieldResolver, ID, Resolver, Root } from 'type-graphql';
import { ForbiddenError, NotFoundError, ValidationError } from '#shared/errors';
import {
  GuardedQuery,
  PageArgs,
  type PageResult,
  paginateEntities,
  ResultMutation,
} from '#shared/graphql';
import type { Context, MemberContext } from '#shared/runtime';
import { linkedUserById, User } from '../users/index.js';
import { ApiKeyEntity } from './api-key.entity.js';
import { ApiKey, ApiKeyConnection, CreateApiKeyInput, IssuedApiKey } from './api-key.types.js';
import { createApiKey } from './create-api-key.js';
import { revokeApiKey } from './revoke-api-key.js';

@Resolver(() => ApiKey)
export class ApiKeyResolver {
  @GuardedQuery(() => ApiKeyConnection, {
    access: 'ADMIN',
    description: 'Those that are not revoked, newest first.',
  })
  apiKeys(@Ctx() { db }: MemberContext, @Args(() => PageArgs) page: PageArgs): PageResult<ApiKey> {
    return paginateEntities(db, ApiKeyEntity, { where: { revokedAt: null }, order: 'desc' }, page);
  }

  @FieldResolver(() => User, { description: 'The member that the key acts as.' })
  createdBy(@Ctx() context: Context, @Root() { makerId }: ApiKey): Promise<User | null> {
    return linkedUserById(context, makerId);
  }

  @ResultMutation(() => IssuedApiKey, {
    access: 'ADMIN',
    errors: [ValidationError, ForbiddenError],
  })
  createApiKey(
    @Ctx() context: MemberContext,
    @Arg('input', () => CreateApiKeyInput) input: CreateApiKeyInput,
  ): ReturnType<typeof createApiKey> {
    return createApiKey(context, input);
  }

  @ResultMutation(() => ApiKey, {
    access: 'ADMIN',
    errors: [NotFoundError, ForbiddenError],
    description: 'Safe to repeat.',
  })
  revokeApiKey(
    @Ctx() context: MemberContext,
    @Arg('id', () => ID) id: string,
  ): ReturnType<typeof revokeApiKey> {
    return revokeApiKey(context, id);
  }
}
