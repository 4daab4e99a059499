import { Arg, Args, Ctx, FieldResolver, ID, Resolver, Root } from 'type-graphql';
import { findById, type Found, GuardedQuery, PageArgs, type PageResult } from '#shared/graphql';
import type { MemberContext } from '#shared/runtime';
import { User, userWithId } from '../users/index.js';
import { PostFilter } from './post.inputs.js';
import { listPosts, postById, type PostRow } from './post.queries.js';
import { Post, PostConnection } from './post.types.js';

@Resolver(() => Post)
export class PostResolver {
  @GuardedQuery(() => Post, { access: 'READ' })
  post(@Ctx() context: MemberContext, @Arg('id', () => ID) id: string): Found<Post> {
    return findById(context, postById, id);
  }

  @GuardedQuery(() => PostConnection, { access: 'READ', description: 'Newest first.' })
  posts(
    @Ctx() { db }: MemberContext,
    @Arg('filter', () => PostFilter, { nullable: true }) filter: PostFilter | null | undefined,
    @Args(() => PageArgs) page: PageArgs,
  ): PageResult<Post> {
    return listPosts(db, filter, page);
  }

  @FieldResolver(() => User, { nullable: true })
  createdBy(@Root() post: PostRow): User | null {
    return userWithId(post.createdById);
  }

  @FieldResolver(() => User, { nullable: true, description: 'Whoever edited it last.' })
  editedBy(@Root() post: PostRow): User | null {
    return userWithId(post.editedById);
  }

  @FieldResolver(() => User, { nullable: true })
  approvedBy(@Root() post: PostRow): User | null {
    return userWithId(post.approvedById);
  }
}
