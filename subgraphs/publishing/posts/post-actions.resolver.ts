import { Arg, Ctx, ID, Int, Resolver } from 'type-graphql';
import { EntitlementError } from '#shared/contracts';
import { ConflictError, ForbiddenError, NotFoundError, ValidationError } from '#shared/errors';
import { ResultMutation } from '#shared/graphql';
import type { MemberContext } from '#shared/runtime';
import { approvePost } from './approval/approve-post.js';
import { cancelPost } from './editing/cancel-post.js';
import { createPost } from './editing/create-post.js';
import { CreatePostInput, UpdatePostInput } from './post.inputs.js';
import { Post } from './post.types.js';
import { rejectPost } from './approval/reject-post.js';
import { submitPost } from './approval/submit-post.js';
import { updatePost } from './editing/update-post.js';

const errors = [ValidationError, NotFoundError, ForbiddenError, ConflictError] as const;

@Resolver()
export class PostActionsResolver {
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
    errors,
    description: "Checks a draft against every channel's rules, and names all its faults at once.",
  })
  submitPost(
    @Ctx() context: MemberContext,
    @Arg('id', () => ID) id: string,
  ): ReturnType<typeof submitPost> {
    return submitPost(context, id);
  }

  @ResultMutation(() => Post, { access: 'APPROVE', errors })
  approvePost(
    @Ctx() context: MemberContext,
    @Arg('id', () => ID) id: string,
    @Arg('version', () => Int, { description: 'The one that the reviewer saw.' }) version: number,
  ): ReturnType<typeof approvePost> {
    return approvePost(context, { id, version });
  }

  @ResultMutation(() => Post, {
    access: 'APPROVE',
    errors,
    description: 'Returns a submitted post to its author as a draft.',
  })
  rejectPost(
    @Ctx() context: MemberContext,
    @Arg('id', () => ID) id: string,
    @Arg('feedback', () => String, { description: 'At most 5,000 characters.' }) feedback: string,
  ): ReturnType<typeof rejectPost> {
    return rejectPost(context, { id, feedback });
  }

  @ResultMutation(() => Post, {
    access: 'WRITE',
    errors: [NotFoundError, ForbiddenError, ConflictError],
    description: 'Possible until it begins publishing.',
  })
  cancelPost(
    @Ctx() { db }: MemberContext,
    @Arg('id', () => ID) id: string,
  ): ReturnType<typeof cancelPost> {
    return cancelPost(db, id);
  }
}
