import { Field, InputType, Int } from 'type-graphql';
import { z } from 'zod';
import { enumType } from '#shared/graphql';

const FAILURES = [
  'REJECTED',
  'UNAVAILABLE',
  'RATE_LIMITED',
  'TOKEN_REVOKED',
  'LOST_ANSWER',
  'LOST_REQUEST',
  'UNCONFIRMED',
] as const;
export type SandboxFailure = (typeof FAILURES)[number];

const SandboxFailureEnum = enumType('SandboxFailure', FAILURES, {
  description: 'A way for the sandbox to fail on request.',
  meanings: {
    REJECTED: 'It refuses the post, so the delivery fails.',
    UNAVAILABLE: 'It cannot be reached, so Crier retries with backoff.',
    RATE_LIMITED: 'It asks Crier to wait two seconds.',
    TOKEN_REVOKED: 'It refuses the token, so the channel expires until it is connected again.',
    LOST_ANSWER: 'It stores the post and does not answer. The look-up finds it.',
    LOST_REQUEST: 'It stores nothing and does not answer. Crier looks, and sends again.',
    UNCONFIRMED: 'It does not answer and cannot be asked, so a person must decide.',
  },
});

export const sandboxOptionsSchema = z.object({
  failWith: z.enum(FAILURES).nullish(),
  times: z.int().min(1).max(1000).nullish(),
  part: z.int().min(0).nullish(),
  onlyHandle: z.string().max(100).nullish(),
});

@InputType()
export class SandboxOptionsInput {
  @Field(() => SandboxFailureEnum, { nullable: true })
  failWith?: SandboxFailure | null;

  @Field(() => Int, {
    nullable: true,
    description: 'How many sends fail before one works. Default: 1.',
  })
  times?: number | null;

  @Field(() => Int, {
    nullable: true,
    description:
      'Which step fails: 0, the default, is the post; its thread and first comment follow.',
  })
  part?: number | null;

  @Field(() => String, {
    nullable: true,
    description: 'Fail only on the sandbox channel with this handle.',
  })
  onlyHandle?: string | null;
}
