import { Field, InputType, Int, ObjectType } from 'type-graphql';
import type { Platform, Usage } from '#shared/contracts';
import { PlatformEnum, UsageType } from '#shared/contracts/graphql';

@ObjectType({ description: "A text that fits its platform, counted by that platform's rules." })
export class Draft {
  @Field(() => PlatformEnum) platform!: Platform;
  @Field(() => String) text!: string;
  @Field(() => Int) characterCount!: number;
  @Field(() => Int) characterLimit!: number;
}

@ObjectType({ description: 'Texts for createPost. Nothing is stored, and nothing is approved.' })
export class PostDrafts {
  @Field(() => [Draft], { description: 'One for each platform, in the order asked.' })
  drafts!: Draft[];
  @Field(() => UsageType, { description: 'Of ai_generation, with this call.' }) usage!: Usage;
}

@InputType()
export class DraftPostInput {
  @Field(() => String, { description: 'What the post should say. At most 10,000 characters.' })
  prompt!: string;
  @Field(() => [PlatformEnum]) platforms!: Platform[];
  @Field(() => String, { nullable: true, description: 'Such as "plain". At most 200 characters.' })
  tone?: string | null;
}
