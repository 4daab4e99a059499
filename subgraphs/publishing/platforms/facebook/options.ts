import { Field, InputType } from 'type-graphql';
import { z } from 'zod';
import { issue } from '#shared/errors';
import { enumType } from '#shared/graphql';
import { linkOption } from '../adapter-toolkit/meta/content-checks.js';

const KINDS = ['FEED', 'REEL', 'STORY'] as const;

const FacebookPostKind = enumType('FacebookPostKind', KINDS, {
  description: 'Where on a Facebook Page a post appears.',
  meanings: {
    FEED: 'Text, with a link, images or one video.',
    REEL: 'One upright video.',
    STORY: 'One image or upright video, with no text.',
  },
});

@InputType()
export class FacebookOptionsInput {
  @Field(() => FacebookPostKind, { nullable: true, description: 'FEED, if left out.' })
  kind?: (typeof KINDS)[number] | null;

  @Field(() => String, {
    nullable: true,
    description: 'Shown as a preview card. A post with one takes no media.',
  })
  link?: string | null;
}

export const facebookOptionsSchema = z
  .object({ kind: z.enum(KINDS).nullish(), link: linkOption.nullish() })
  .refine(({ kind, link }) => !link || (kind ?? 'FEED') === 'FEED', {
    ...issue('NOT_SUPPORTED', 'Only a feed post takes a link.'),
    path: ['link'],
  });
