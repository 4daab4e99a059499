import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import type { MemberContext } from '#shared/runtime';
import type { PostContent } from '../content/index.js';
import { Media, mediaById } from '../media/index.js';
import { isWaitingForMedia } from './post-status.js';
import type { PostRow } from './post.queries.js';
import { PlatformOverride, Post, ThreadPart } from './post.types.js';

@Resolver(() => Post)
export class PostMediaResolver {
  @FieldResolver(() => [Media], {
    description: 'As the library has them now. `previews` shows what is sent.',
  })
  media(@Ctx() context: MemberContext, @Root() { mediaIds }: PostRow): Promise<Media[]> {
    return mediaWithIds(context, mediaIds);
  }

  @FieldResolver(() => Boolean, {
    description: 'It is submitted, and goes on to approval by itself once its media is converted.',
  })
  isWaitingForMedia(@Root() post: PostRow): boolean {
    return isWaitingForMedia(post);
  }
}

@Resolver(() => ThreadPart)
export class ThreadPartMediaResolver {
  @FieldResolver(() => [Media])
  media(
    @Ctx() context: MemberContext,
    @Root() { mediaIds }: PostContent['thread'][number],
  ): Promise<Media[]> {
    return mediaWithIds(context, mediaIds);
  }
}

@Resolver(() => PlatformOverride)
export class OverrideMediaResolver {
  @FieldResolver(() => [Media], { nullable: true })
  media(
    @Ctx() context: MemberContext,
    @Root() { mediaIds }: PostContent['platformOverrides'][number],
  ): Promise<Media[]> | null {
    return mediaIds && mediaWithIds(context, mediaIds);
  }
}

/** Without those that were deleted after the post was sent or canceled. */
async function mediaWithIds(context: MemberContext, ids: string[]): Promise<Media[]> {
  const found = await Promise.all(ids.map((id) => mediaById(context, id)));
  return found.filter((media) => media !== null);
}
