import { Field, InputType, Int } from 'type-graphql';
import { z } from 'zod';
import { issue } from '#shared/errors';
import { enumType } from '#shared/graphql';
import type { Step } from '../adapter-interface/adapter.js';

export const MAX_REEL_SECONDS = 15 * 60;

const KINDS = ['FEED', 'REEL', 'STORY'] as const;
export type InstagramKind = (typeof KINDS)[number];

const InstagramPostKind = enumType('InstagramPostKind', KINDS, {
  description: 'Where on Instagram a post appears.',
  meanings: {
    FEED: 'An image, or a carousel. A video on its own becomes a reel.',
    STORY: 'One image or video, with no text.',
  },
});

@InputType()
export class InstagramOptionsInput {
  @Field(() => InstagramPostKind, { nullable: true, description: 'FEED, if left out.' })
  kind?: InstagramKind | null;

  @Field(() => Boolean, {
    nullable: true,
    description: 'Whether a reel shows in the feed too. It does, if left out.',
  })
  shareToFeed?: boolean | null;

  @Field(() => Int, { nullable: true, description: 'The moment of a reel that is its cover.' })
  coverOffsetMs?: number | null;

  @Field(() => [String], {
    nullable: true,
    description: 'Up to three usernames to invite as co-authors. Not for stories.',
  })
  collaborators?: string[] | null;

  @Field(() => Boolean, { nullable: true, description: 'Labels the post as made with AI.' })
  madeWithAi?: boolean | null;
}

const username = z.string().regex(/^[\w.]{1,30}$/, 'Give a username, without the @.');

export const instagramOptionsSchema = z
  .object({
    kind: z.enum(KINDS).nullish(),
    shareToFeed: z.boolean().nullish(),
    coverOffsetMs: z
      .int()
      .min(0)
      .max(MAX_REEL_SECONDS * 1000)
      .nullish(),
    collaborators: z.array(username).max(3).nullish(),
    madeWithAi: z.boolean().nullish(),
  })
  .refine(({ kind, collaborators }) => kind !== 'STORY' || !collaborators?.length, {
    ...issue('NOT_SUPPORTED', 'A story takes no collaborators.'),
    path: ['collaborators'],
  });

/** On Instagram, a single video in the feed is always a reel. */
export function kindOf({ options, media }: Step): InstagramKind {
  const kind = instagramOptionsSchema.parse(options).kind ?? 'FEED';
  return kind === 'FEED' && media.length === 1 && media[0]?.kind === 'video' ? 'REEL' : kind;
}
