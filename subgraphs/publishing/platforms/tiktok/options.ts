import { Field, InputType, Int } from 'type-graphql';
import { z } from 'zod';
import { issue } from '#shared/errors';
import { enumType } from '#shared/graphql';

const PRIVACIES = [
  'PUBLIC_TO_EVERYONE',
  'FOLLOWER_OF_CREATOR',
  'MUTUAL_FOLLOW_FRIENDS',
  'SELF_ONLY',
] as const;

const TikTokPrivacy = enumType('TikTokPrivacy', PRIVACIES, {
  description: 'Who can see a post on TikTok.',
  meanings: {
    PUBLIC_TO_EVERYONE: 'Only for public accounts.',
    FOLLOWER_OF_CREATOR: 'Only for private accounts.',
  },
});

const nullable = true;

@InputType({ description: 'As TikTok requires, every switch is off unless it is turned on.' })
export class TikTokOptionsInput {
  @Field(() => TikTokPrivacy, {
    nullable,
    description: 'Needed to submit: TikTok forbids a default.',
  })
  privacy?: (typeof PRIVACIES)[number] | null;

  @Field(() => Boolean, { nullable }) allowComments?: boolean | null;
  @Field(() => Boolean, { nullable, description: 'For a video.' }) allowDuet?: boolean | null;
  @Field(() => Boolean, { nullable, description: 'For a video.' }) allowStitch?: boolean | null;

  @Field(() => Boolean, { nullable, description: "Discloses that it promotes another's brand." })
  paidPartnership?: boolean | null;

  @Field(() => Boolean, { nullable, description: "Discloses that it promotes the creator's own." })
  promotesOwnBusiness?: boolean | null;

  @Field(() => Boolean, { nullable, description: 'Labels a video as made with AI.' })
  madeWithAi?: boolean | null;

  @Field(() => Int, { nullable, description: "Where in a video its cover's frame is." })
  coverAtMs?: number | null;

  @Field(() => String, { nullable, description: 'Shown above photos. Up to 90 characters.' })
  photoTitle?: string | null;
}

const flag = z.boolean().nullish().transform(Boolean);

export const tikTokOptionsSchema = z
  .object({
    privacy: z.enum(PRIVACIES, 'Choose who can see the post on TikTok.'),
    allowComments: flag,
    allowDuet: flag,
    allowStitch: flag,
    paidPartnership: flag,
    promotesOwnBusiness: flag,
    madeWithAi: flag,
    coverAtMs: z.int().min(0).max(600_000).nullish(),
    photoTitle: z
      .string()
      .refine(
        ({ length }) => length <= 90,
        issue('TOO_LONG', 'A TikTok title has at most 90 characters.'),
      )
      .nullish(),
  })
  .refine(({ privacy, paidPartnership }) => !(paidPartnership && privacy === 'SELF_ONLY'), {
    ...issue('NOT_SUPPORTED', 'TikTok does not let a paid partnership be private.'),
    path: ['privacy'],
  });

export type TikTokOptions = z.output<typeof tikTokOptionsSchema>;
