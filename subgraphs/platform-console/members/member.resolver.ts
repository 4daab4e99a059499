import { Arg, Args, Ctx, FieldResolver, ID, Resolver, Root } from 'type-graphql';
import type { Role, SignedInUser } from '#shared/contracts';
import { ConflictError, ForbiddenError, NotFoundError } from '#shared/errors';
import { Deleted, GuardedQuery, PageArgs, type PageResult, ResultMutation } from '#shared/graphql';
import type { Context, MemberContext } from '#shared/runtime';
import { Company, companyById } from '../companies/index.js';
import { linkedUserById, User } from '../users/index.js';
import { changeMemberRole } from './change-member-role.js';
import { listMemberships } from './member.queries.js';
import { Membership, MembershipConnection, RoleEnum } from './member.types.js';
import { leaveCompany, removeMember } from './remove-member.js';

const ERRORS = [NotFoundError, ForbiddenError, ConflictError];

@Resolver(() => Membership)
export class MemberResolver {
  @GuardedQuery(() => MembershipConnection, {
    access: 'READ',
    description: "The company's members, in the order that they joined.",
  })
  members(
    @Ctx() { db }: MemberContext,
    @Args(() => PageArgs) page: PageArgs,
  ): PageResult<Membership> {
    return listMemberships(db, page);
  }

  @FieldResolver(() => User)
  user(@Ctx() context: Context, @Root() { userId }: Membership): Promise<User | null> {
    return linkedUserById(context, userId);
  }

  @FieldResolver(() => Company)
  company(@Ctx() context: Context, @Root() { companyId }: Membership): Promise<Company | null> {
    return companyById(context, companyId);
  }

  @ResultMutation(() => Membership, {
    access: 'ADMIN',
    errors: ERRORS,
    description: 'Only an owner makes or unmakes an owner, and the last owner stays one.',
  })
  changeMemberRole(
    @Ctx() context: MemberContext,
    @Arg('userId', () => ID) userId: string,
    @Arg('role', () => RoleEnum) role: Role,
  ): ReturnType<typeof changeMemberRole> {
    return changeMemberRole(context, { userId, role });
  }

  @ResultMutation(() => Deleted, {
    access: 'ADMIN',
    errors: ERRORS,
    description:
      "Also revokes the keys and invitations that they made. Their posts stay. Answers the membership's id.",
  })
  removeMember(
    @Ctx() context: MemberContext,
    @Arg('userId', () => ID) userId: string,
  ): ReturnType<typeof removeMember> {
    return removeMember(context, userId);
  }

  @ResultMutation(() => Deleted, {
    access: 'session',
    errors: ERRORS,
    description: '`removeMember` for oneself, in any role. The last owner cannot leave.',
  })
  leaveCompany(@Ctx() context: Context<SignedInUser>): ReturnType<typeof leaveCompany> {
    return leaveCompany(context);
  }
}
