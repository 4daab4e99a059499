import { Field, ID, InputType, ObjectType } from 'type-graphql';
import type { Platform } from '#shared/contracts';
import { PlatformEnum } from '#shared/contracts/graphql';
import { connectionType, enumType, KeyedById } from '#shared/graphql';
import { CHANNEL_STATUSES, type ChannelStatus } from './channel.entity.js';

const ChannelStatusEnum = enumType('ChannelStatus', CHANNEL_STATUSES, {
  meanings: {
    EXPIRED:
      'The platform refuses its token. Its deliveries wait for a reconnect until they are too late.',
    DISCONNECTED: 'An admin removed its token. Its history is kept.',
  },
});

@KeyedById()
@ObjectType({ description: 'One connected social account.' })
export class Channel {
  @Field(() => ID) id!: string;
  @Field(() => PlatformEnum) platform!: Platform;
  @Field(() => String) handle!: string;
  @Field(() => ChannelStatusEnum) status!: ChannelStatus;

  @Field(() => String, { nullable: true, description: 'Why it expired.' })
  statusReason!: string | null;

  @Field(() => [String], {
    description: 'Scopes that were not granted, and that some features need.',
  })
  missingScopes!: string[];

  @Field(() => Date, {
    nullable: true,
    description: 'When the present access token ends. Crier renews it where it can.',
  })
  tokenExpiresAt!: Date | null;

  @Field(() => Date) createdAt!: Date;
}

export const ChannelConnection = connectionType('Channel', () => Channel);

@InputType({
  description:
    'Mastodon: serverUrl and accessToken. Bluesky: handle and appPassword, and serverUrl for a server of your own. Sandbox: handle. The others: tokens that you already hold.',
})
export class ConnectChannelInput {
  @Field(() => PlatformEnum) platform!: Platform;
  @Field(() => String, { nullable: true }) serverUrl?: string | null;
  @Field(() => String, { nullable: true }) handle?: string | null;
  @Field(() => String, { nullable: true }) appPassword?: string | null;
  @Field(() => String, { nullable: true }) accessToken?: string | null;
  @Field(() => String, { nullable: true }) refreshToken?: string | null;

  @Field(() => Date, { nullable: true, description: 'When the access token ends.' })
  expiresAt?: Date | null;

  @Field(() => String, {
    nullable: true,
    description: "The platform's id of the page or account, where the token reaches several.",
  })
  accountId?: string | null;
}
