import { Field, InputType } from 'type-graphql';
import { z } from 'zod';
import { enumType } from '#shared/graphql';

const VISIBILITIES = ['PUBLIC', 'UNLISTED', 'PRIVATE', 'DIRECT'] as const;

const MastodonVisibility = enumType('MastodonVisibility', VISIBILITIES, {
  description: 'Who sees a Mastodon post.',
  meanings: {
    UNLISTED: 'Anyone, but it stays out of the public timelines.',
    PRIVATE: 'Followers only.',
    DIRECT: 'Only the accounts that it mentions.',
  },
});

@InputType({ description: 'Applies to the post, its thread and its first comment.' })
export class MastodonOptionsInput {
  @Field(() => MastodonVisibility, { nullable: true, description: "Default: the account's own." })
  visibility?: (typeof VISIBILITIES)[number] | null;

  @Field(() => String, {
    nullable: true,
    description: 'Shown in place of the text until it is opened. Counts towards the text limit.',
  })
  contentWarning?: string | null;

  @Field(() => Boolean, { nullable: true, description: 'Hides the media until it is opened.' })
  sensitive?: boolean | null;

  @Field(() => String, { nullable: true, description: 'An ISO 639 code, such as en.' })
  language?: string | null;
}

export const optionsSchema = z.object({
  visibility: z.enum(VISIBILITIES).nullish(),
  contentWarning: z.string().trim().max(500).nullish(),
  sensitive: z.boolean().nullish(),
  language: z
    .string()
    .regex(/^[a-z]{2,3}(-[A-Z]{2})?$/, 'Give an ISO 639 code, such as en.')
    .nullish(),
});
