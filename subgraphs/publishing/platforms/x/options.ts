import { Field, InputType, Int } from 'type-graphql';
import { z } from 'zod';
import { enumType } from '#shared/graphql';

const REPLY_AUDIENCES = ['EVERYONE', 'FOLLOWING', 'MENTIONED', 'SUBSCRIBERS', 'VERIFIED'] as const;
export type ReplyAudience = (typeof REPLY_AUDIENCES)[number];

const XReplyAudience = enumType('XReplyAudience', REPLY_AUDIENCES, {
  description: 'Who may reply to a post on X.',
  meanings: { FOLLOWING: 'Accounts that the author follows.' },
});

@InputType()
class XPollInput {
  @Field(() => [String], { description: 'Two to four, of up to 25 characters each.' })
  choices!: string[];

  @Field(() => Int, { description: 'From 5 to 10,080 (a week).' })
  durationMinutes!: number;
}

@InputType()
export class XOptionsInput {
  @Field(() => XReplyAudience, { nullable: true, description: 'Everyone, if left out.' })
  replyAudience?: ReplyAudience | null;

  @Field(() => XPollInput, { nullable: true, description: 'A post with a poll takes no media.' })
  poll?: XPollInput | null;

  @Field(() => Boolean, { nullable: true, description: 'Labels the post as made with AI.' })
  madeWithAi?: boolean | null;

  @Field(() => Boolean, { nullable: true, description: 'Labels the post as a paid partnership.' })
  paidPartnership?: boolean | null;
}

export const xOptionsSchema = z.object({
  replyAudience: z.enum(REPLY_AUDIENCES).nullish(),
  poll: z
    .object({
      choices: z.array(z.string().min(1).max(25)).min(2).max(4),
      durationMinutes: z.int().min(5).max(10_080),
    })
    .nullish(),
  madeWithAi: z.boolean().nullish(),
  paidPartnership: z.boolean().nullish(),
});
