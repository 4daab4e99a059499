import { Field, InputType } from 'type-graphql';
import { z } from 'zod';
import { issue } from '#shared/errors';
import { enumType } from '#shared/graphql';
import { linkOption } from '../adapter-toolkit/meta/content-checks.js';

const REPLY_AUDIENCES = ['EVERYONE', 'FOLLOWING', 'MENTIONED'] as const;
export type ReplyAudience = (typeof REPLY_AUDIENCES)[number];

const ThreadsReplyAudience = enumType('ThreadsReplyAudience', REPLY_AUDIENCES, {
  description: 'Who may reply to a post on Threads.',
  meanings: { FOLLOWING: 'Accounts that the author follows.' },
});

@InputType()
export class ThreadsOptionsInput {
  @Field(() => ThreadsReplyAudience, { nullable: true, description: 'Everyone, if left out.' })
  replyAudience?: ReplyAudience | null;

  @Field(() => String, { nullable: true, description: 'Up to 50 characters, without . or &.' })
  topic?: string | null;

  @Field(() => String, {
    nullable: true,
    description: 'Shown as a preview card. A post with one takes no media.',
  })
  link?: string | null;
}

export const threadsOptionsSchema = z.object({
  replyAudience: z.enum(REPLY_AUDIENCES).nullish(),
  topic: z
    .string()
    .trim()
    .min(1)
    .max(50)
    .refine(
      (topic) => !/[.&]/.test(topic),
      issue('FORBIDDEN_CHARACTER', 'Threads refuses . and & in a topic. Remove them.'),
    )
    .nullish(),
  link: linkOption.nullish(),
});
