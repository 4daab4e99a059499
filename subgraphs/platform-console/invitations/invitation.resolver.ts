import { Arg, Args, Ctx, FieldResolver, ID, Resolver, Root } from 'type-graphql';
import { EntitlementError } from '#shared/contracts';
import {
  AuthError,
  ConflictError,
  ForbiddenError,
  NotFoundError,
  RateLimitError,
  ValidationError,
} from '#shared/errors';
import { Deleted, GuardedQuery, PageArgs, type PageResult, ResultMutation } from '#shared/graphql';
import type { Context, MemberContext } from '#shared/runtime';
import { Session } from '../sign-in/index.js';
import { linkedUserById, User } from '../users/index.js';
import { acceptInvitation } from './accept-invitation.js';
import { listInvitations } from './invitation.queries.js';
import {
  AcceptInvitationInput,
  Invitation,
  InvitationConnection,
  InviteMemberInput,
  IssuedInvitation,
} from './invitation.types.js';
import { inviteMember } from './invite-member.js';
import { revokeInvitation } from './revoke-invitation.js';

@Resolver(() => Invitation)
export class InvitationResolver {
  @GuardedQuery(() => InvitationConnection, {
    access: 'ADMIN',
    description: 'Those that can still be accepted, newest first.',
  })
  invitations(
    @Ctx() { db }: MemberContext,
    @Args(() => PageArgs) page: PageArgs,
  ): PageResult<Invitation> {
    return listInvitations(db, page);
  }

  @FieldResolver(() => User)
  invitedBy(@Ctx() context: Context, @Root() { inviterId }: Invitation): Promise<User | null> {
    return linkedUserById(context, inviterId);
  }

  @ResultMutation(() => IssuedInvitation, {
    access: 'ADMIN',
    errors: [ValidationError, ForbiddenError, ConflictError, EntitlementError, RateLimitError],
    description:
      'Good once, for 7 days, and mailed where email is set up. It replaces any earlier one to the address.',
  })
  inviteMember(
    @Ctx() context: MemberContext,
    @Arg('input', () => InviteMemberInput) input: InviteMemberInput,
  ): ReturnType<typeof inviteMember> {
    return inviteMember(context, input);
  }

  @ResultMutation(() => Session, {
    access: 'anyone',
    errors: [ValidationError, AuthError, RateLimitError],
    description: 'Joins the company, making an account if the invited address has none.',
  })
  acceptInvitation(
    @Ctx() context: Context,
    @Arg('input', () => AcceptInvitationInput) input: AcceptInvitationInput,
  ): ReturnType<typeof acceptInvitation> {
    return acceptInvitation(context, input);
  }

  @ResultMutation(() => Deleted, { access: 'ADMIN', errors: [NotFoundError, ForbiddenError] })
  revokeInvitation(
    @Ctx() context: MemberContext,
    @Arg('id', () => ID) id: string,
  ): ReturnType<typeof revokeInvitation> {
    return revokeInvitation(context, id);
  }
}
