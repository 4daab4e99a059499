import { Field, Float, ObjectType } from 'type-graphql';
import { CONTENT_TYPES } from '#shared/contracts';
import { enumType } from '#shared/graphql';
import type { Figure } from './figures.js';

export const ContentTypeEnum = enumType('ContentType', CONTENT_TYPES, {
  description: "The richest thing in a post's first part: a video, an image, a link, or only text.",
});

/** A figure is a Float, because counts can pass 2^31. It is null if the platform gave none. */
export function FigureField(description?: string): PropertyDecorator {
  return Field(() => Float, { nullable: true, description });
}

export function SimulatedField(): PropertyDecorator {
  return Field(() => Boolean, {
    description: 'Whether any of these figures belongs to a sandbox channel, and so is made up.',
  });
}

@ObjectType()
export abstract class Activity {
  @FigureField('Times shown or viewed.') impressions!: Figure;
  @FigureField('People who saw it.') reach!: Figure;
  @FigureField() likes!: Figure;
  @FigureField() comments!: Figure;
  @FigureField() shares!: Figure;
  @FigureField() saves!: Figure;
  @FigureField() clicks!: Figure;
  @FigureField('The sum of the interactions that its platform counts.') engagements!: Figure;
  @FigureField('engagements / impressions × 100. It may pass 100.') engagementRate!: Figure;
}

@ObjectType()
export abstract class CollectedActivity extends Activity {
  @Field(() => Date, { description: 'When the newest of these figures was read or imported.' })
  collectedAt!: Date;

  @SimulatedField() isSimulated!: boolean;

  @Field(() => [String], { description: 'What the platform refused or left out.' })
  warnings!: string[];
}
