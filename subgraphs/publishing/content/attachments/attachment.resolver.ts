import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import type { MemberContext } from '#shared/runtime';
import { linkTo, Media, mediaById } from '../../media/index.js';
import type { PlannedAttachment } from './attachment.js';
import { AttachmentType } from './attachment.types.js';

@Resolver(() => AttachmentType)
export class AttachmentResolver {
  @FieldResolver(() => String, {
    nullable: true,
    description: 'The very file that is sent. Null if it is not made yet, or cannot be.',
  })
  url(@Ctx() context: MemberContext, @Root() { file }: PlannedAttachment): string | null {
    return file && linkTo(context, file);
  }

  @FieldResolver(() => Media, {
    nullable: true,
    description: 'Null once it is deleted from the library.',
  })
  original(
    @Ctx() context: MemberContext,
    @Root() { mediaId }: PlannedAttachment,
  ): Promise<Media | null> {
    return mediaById(context, mediaId);
  }
}
