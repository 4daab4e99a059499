import '#shared/graphql';
import { Field, InputType } from 'type-graphql';
import { z } from 'zod';

@InputType({ description: 'Applies to the post, its thread and its first comment.' })
export class BlueskyOptionsInput {
  @Field(() => [String], {
    nullable: true,
    description: "The text's languages: up to three BCP 47 tags, such as en or pt-BR.",
  })
  languages?: string[] | null;
}

const languageTag = z
  .string()
  .regex(
    /^[a-z]{2,3}(-[A-Z][a-z]{3})?(-([A-Z]{2}|\d{3}))?$/,
    'Give a language tag, such as en or pt-BR.',
  );

export const optionsSchema = z.object({ languages: z.array(languageTag).max(3).nullish() });
