import { Field, InputType } from 'type-graphql';
import { z } from 'zod';
import { issue } from '#shared/errors';
import { enumType } from '#shared/graphql';
import { characterCount, hasAngleBrackets, NO_ANGLE_BRACKETS, tagsLength } from './text.js';

const PRIVACIES = ['PUBLIC', 'UNLISTED', 'PRIVATE'] as const;

const YouTubePrivacy = enumType('YouTubePrivacy', PRIVACIES, {
  description: 'Who can watch a video.',
  meanings: { UNLISTED: 'Anyone who has the link.' },
});

@InputType({ description: "The post's text becomes the video's description." })
export class YouTubeOptionsInput {
  @Field(() => String, { nullable: true, description: 'Needed to submit. Up to 100 characters.' })
  title?: string | null;

  @Field(() => YouTubePrivacy, { nullable: true, description: 'Public, if left out.' })
  privacy?: (typeof PRIVACIES)[number] | null;

  @Field(() => Boolean, {
    nullable: true,
    description: "Whether its audience is children. If left out, the channel's setting holds.",
  })
  madeForKids?: boolean | null;

  @Field(() => Boolean, {
    nullable: true,
    description: 'Discloses realistic altered or generated content.',
  })
  containsSyntheticMedia?: boolean | null;

  @Field(() => [String], { nullable: true, description: 'Up to 500 characters in all.' })
  tags?: string[] | null;

  @Field(() => String, {
    nullable: true,
    description: "The number of one of YouTube's categories.",
  })
  categoryId?: string | null;

  @Field(() => Boolean, { nullable: true, description: 'True, if left out.' })
  notifySubscribers?: boolean | null;
}

const label = (missing: string): z.ZodString =>
  z
    .string({ error: missing })
    .trim()
    .min(1, missing)
    .refine((text) => !hasAngleBrackets(text), issue('FORBIDDEN_CHARACTER', NO_ANGLE_BRACKETS));

export const youTubeOptionsSchema = z.object({
  title: label('A YouTube video needs a title.').refine(
    (title) => characterCount(title) <= 100,
    issue('TOO_LONG', 'A YouTube title has at most 100 characters.'),
  ),
  privacy: z.enum(PRIVACIES).nullish(),
  madeForKids: z.boolean().nullish(),
  containsSyntheticMedia: z.boolean().nullish(),
  tags: z
    .array(label('A tag cannot be empty.'))
    .refine(
      (tags) => tagsLength(tags) <= 500,
      issue('TOO_LONG', 'Tags have at most 500 characters in all, commas and quotes included.'),
    )
    .nullish(),
  categoryId: z
    .string()
    .regex(/^\d{1,4}$/, 'A category id is a number, such as 22.')
    .nullish(),
  notifySubscribers: z.boolean().nullish(),
});
