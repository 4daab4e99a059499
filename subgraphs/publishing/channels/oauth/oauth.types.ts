import { Field, InputType, ObjectType } from 'type-graphql';
import type { Platform } from '#shared/contracts';
import { PlatformEnum } from '#shared/contracts/graphql';

@InputType()
export class StartOAuthInput {
  @Field(() => PlatformEnum) platform!: Platform;

  @Field(() => String, {
    nullable: true,
    description: 'Where each server is its own provider, as with Mastodon.',
  })
  serverUrl?: string | null;

  @Field(() => String, { nullable: true, description: "One of the platform's `oauthVariants`." })
  variant?: string | null;

  @Field(() => String, {
    nullable: true,
    description:
      "Where the browser goes afterwards, with `channelIds` or with `error` and `message` in its query. It must be one of Crier's pages, or listed in CRIER_OAUTH_RETURN_URLS.",
  })
  returnUrl?: string | null;
}

@ObjectType()
export class OAuthStart {
  @Field(() => String, { description: "Open it in the user's browser. It works once." })
  url!: string;
  @Field(() => Date) expiresAt!: Date;
}
