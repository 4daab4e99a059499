import { Field, InputType, ObjectType } from 'type-graphql';

@ObjectType({ description: "How Crier takes the billing provider's subscription webhooks." })
export class BillingSettings {
  @Field(() => String, { description: 'Give this address to the provider.' }) webhookUrl!: string;
  @Field(() => Boolean, { description: 'Whether a signing secret is set. It is never shown.' })
  isConfigured!: boolean;
  @Field(() => String, { nullable: true, description: 'If set, other stores are ignored.' })
  storeId!: string | null;
  @Field(() => Boolean, { description: 'Whether test-mode subscriptions move companies too.' })
  acceptsTestMode!: boolean;
}

@InputType({ description: 'What is left out stays.' })
export class UpdateBillingSettingsInput {
  @Field(() => String, {
    nullable: true,
    description: '16 to 256 characters. Null turns billing off.',
  })
  signingSecret?: string | null;
  @Field(() => String, { nullable: true }) storeId?: string | null;
  @Field(() => Boolean, { nullable: true }) acceptsTestMode?: boolean | null;
}
