import 'reflect-metadata';
import { Field, InputType } from 'type-graphql';
import { z } from 'zod';

@InputType({ description: 'A link card. LinkedIn does not read the page, so give its words here.' })
class LinkedInArticleInput {
  @Field(() => String, { description: 'An http or https address of up to 2,000 characters.' })
  url!: string;

  @Field(() => String, { description: 'Up to 400 characters.' })
  title!: string;

  @Field(() => String, { nullable: true, description: 'Up to 4,000 characters.' })
  description?: string | null;
}

@InputType()
export class LinkedInOptionsInput {
  @Field(() => LinkedInArticleInput, {
    nullable: true,
    description: "The post's image, if it has one, becomes the card's thumbnail.",
  })
  article?: LinkedInArticleInput | null;

  @Field(() => String, { nullable: true, description: 'Shown with a video. Up to 400 characters.' })
  videoTitle?: string | null;
}

const title = z.string().min(1).max(400);

export const linkedInOptionsSchema = z.object({
  article: z
    .object({
      url: z.url({ protocol: /^https?$/ }).max(2000),
      title,
      description: z.string().max(4000).nullish(),
    })
    .nullish(),
  videoTitle: title.nullish(),
});
