import { Arg, Ctx, ID, Int, Resolver } from 'type-graphql';
import { EntitlementError } from '#shared/contracts';
import { ConflictError, ForbiddenError, NotFoundError, ValidationError } from '#shared/errors';
import { ResultMutation } from '#shared/graphql';
import type { MemberContext } from '#shared/runtime';
import { cancelPost } from './cancel-post.js';
import { createPost } from './create-post.js';
import { CreatePostInput, UpdatePostInput } from '../post.inputs.js';
import { Post } from '../post.types.js';
import { updatePost } from './update-post.js';

const errors = [ValidationError, NotFoundError, ForbiddenError, ConflictError] as const;

@Resolver()
export class EditingResolver {
  @ResultMutation(() => Post, { access: 'WRITE', errors: [...errors, EntitlementError] })
  createPost(
    @Ctx() context: MemberContext,
    @Arg('input', () => CreatePostInput) input: CreatePostInput,
  ): ReturnType<typeof createPost> {
    return createPost(context, input);
  }

  @ResultMutation(() => Post, {
    access: 'WRITE',
    errors,
    description:
      'A change to the content or channels of an approved post sends it back for approval. A new time does not.',
  })
  updatePost(
    @Ctx() context: MemberContext,
    @Arg('id', () => ID) id: string,
    @Arg('input', () => UpdatePostInput) input: UpdatePostInput,
    @Arg('version', () => Int, {
      nullable: true,
      description: 'If given, a ConflictError when the post has changed since.',
    })
    version?: number | null,
  ): ReturnType<typeof updatePost> {
    return updatePost(context, { id, version, input });
  }

  @ResultMutation(() => Post, {
    access: 'WRITE',
    errors: [NotFoundError, ForbiddenError, ConflictError],
    description:
      'Stops whatever of it is not live. A delivery whose outcome is unknown stops once it is proven absent, so the post may still be PUBLISHING.',
  })
  cancelPost(
    @Ctx() context: MemberContext,
    @Arg('id', () => ID) id: string,
  ): ReturnType<typeof cancelPost> {
    return cancelPost(context, id);
  }
}
