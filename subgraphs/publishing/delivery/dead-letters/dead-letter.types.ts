import { Field, ID, InputType, Int, ObjectType } from 'type-graphql';
import { connectionType, enumType } from '#shared/graphql';
import { type Resolution, RESOLUTIONS } from './dead-letter.entity.js';
import { DeliveryFailure } from '../delivery.types.js';

const ResolutionEnum = enumType('DeadLetterResolution', RESOLUTIONS);

@ObjectType({
  description:
    'A failed or unconfirmed delivery that needs a person. Its delivery has the content as sent, and every attempt.',
})
export class DeadLetter {
  @Field(() => ID) id!: string;
  @Field(() => DeliveryFailure) failure!: DeliveryFailure;
  @Field(() => Date) createdAt!: Date;
  @Field(() => ResolutionEnum, { nullable: true }) resolution!: Resolution | null;
}

export const DeadLetterConnection = connectionType('DeadLetter', () => DeadLetter);

@ObjectType()
export class BulkRetry {
  @Field(() => Int) retriedCount!: number;

  @Field(() => Boolean, {
    description: 'Whether more deliveries wait. Call again for the next 500.',
  })
  hasMore!: boolean;
}

@InputType()
export class ConfirmDeliveryInput {
  @Field(() => String, {
    nullable: true,
    description: "The platform's id of what you found. Metrics, and the rest of a thread, need it.",
  })
  externalId?: string | null;

  @Field(() => String, { nullable: true }) url?: string | null;
}
