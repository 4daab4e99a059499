import { Arg, Ctx, FieldResolver, ID, Resolver, Root } from 'type-graphql';
import { ForbiddenError, NotFoundError, ValidationError } from '#shared/errors';
import { Deleted, GuardedQuery, ResultMutation } from '#shared/graphql';
import type { MemberContext } from '#shared/runtime';
import type { DestinationEntity } from './destination.entity.js';
import {
  CreateWebhookInput,
  IssuedWebhook,
  UpdateDestinationInput,
  Webhook,
} from './destination.types.js';
import { deleteDestination, listDestinations, updateDestination } from './manage-destinations.js';
import { createWebhook, rotateWebhookSecret } from './webhook-secrets.js';

const kind = 'Webhook';

@Resolver(() => Webhook)
export class WebhookResolver {
  @GuardedQuery(() => [Webhook], { access: 'ADMIN', description: 'A company has 20 at most.' })
  webhooks(@Ctx() { db }: MemberContext): Promise<Webhook[]> {
    return listDestinations(db, kind);
  }

  @FieldResolver(() => String)
  url(@Ctx() { runtime }: MemberContext, @Root() webhook: DestinationEntity): string {
    return runtime.keyring.open(webhook.sealedUrl);
  }

  @ResultMutation(() => IssuedWebhook, {
    access: 'ADMIN',
    errors: [ValidationError, ForbiddenError],
  })
  createWebhook(
    @Ctx() context: MemberContext,
    @Arg('input', () => CreateWebhookInput) input: CreateWebhookInput,
  ): ReturnType<typeof createWebhook> {
    return createWebhook(context, input);
  }

  @ResultMutation(() => Webhook, {
    access: 'ADMIN',
    errors: [ValidationError, NotFoundError, ForbiddenError],
  })
  updateWebhook(
    @Ctx() context: MemberContext,
    @Arg('id', () => ID) id: string,
    @Arg('input', () => UpdateDestinationInput) input: UpdateDestinationInput,
  ): ReturnType<typeof updateDestination> {
    return updateDestination(context, { kind, id }, input);
  }

  @ResultMutation(() => IssuedWebhook, {
    access: 'ADMIN',
    errors: [NotFoundError, ForbiddenError],
    description:
      'Issues a new secret. For 24 hours, each request carries a signature by the old one too.',
  })
  rotateWebhookSecret(
    @Ctx() context: MemberContext,
    @Arg('id', () => ID) id: string,
  ): ReturnType<typeof rotateWebhookSecret> {
    return rotateWebhookSecret(context, id);
  }

  @ResultMutation(() => Deleted, { access: 'ADMIN', errors: [NotFoundError, ForbiddenError] })
  deleteWebhook(
    @Ctx() { db }: MemberContext,
    @Arg('id', () => ID) id: string,
  ): ReturnType<typeof deleteDestination> {
    return deleteDestination(db, kind, id);
  }
}
