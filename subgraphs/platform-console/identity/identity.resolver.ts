import { Arg, Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import type { Actor } from '#shared/contracts';
import { ConflictError, ForbiddenError, ValidationError } from '#shared/errors';
import { GuardedQuery, ResultMutation } from '#shared/graphql';
import type { ConsoleContext } from '../services.js';
import { signUp } from './accounts/sign-up.js';
import { companyById } from './identity.queries.js';
import { Company, Session, SignUpInput, User, Viewer } from './identity.types.js';

@Resolver(() => Viewer)
export class IdentityResolver {
  @GuardedQuery(() => Viewer, { access: 'credential' })
  viewer(@Ctx() context: ConsoleContext<Actor>): Actor {
    return context.actor;
  }

  @FieldResolver(() => User, { nullable: true, description: 'For an API key, its maker.' })
  user(@Root() { userId, email }: Actor): User | null {
    return userId === null || email === null ? null : { id: userId, email };
  }

  @FieldResolver(() => Company, { nullable: true })
  company(
    @Ctx() context: ConsoleContext,
    @Root() { companyId }: Actor,
  ): Promise<Company | null> | null {
    return companyId === null ? null : companyById(context, companyId);
  }

  @ResultMutation(() => Session, {
    access: 'anyone',
    errors: [ValidationError, ConflictError, ForbiddenError],
    description:
      'Makes an account and its first company. Where sign-up is closed, only an operator can.',
  })
  signUp(
    @Ctx() context: ConsoleContext,
    @Arg('input', () => SignUpInput) input: SignUpInput,
  ): ReturnType<typeof signUp> {
    return signUp(context, input);
  }
}
