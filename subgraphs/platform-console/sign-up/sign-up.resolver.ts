import { Arg, Ctx, Resolver } from 'type-graphql';
import type { SignedInUser } from '#shared/contracts';
import { ConflictError, ForbiddenError, ValidationError } from '#shared/errors';
import { ResultMutation } from '#shared/graphql';
import type { Context } from '#shared/runtime';
import { Company } from '../companies/index.js';
import { Session } from '../sign-in/index.js';
import { createCompany } from './create-company.js';
import { signUp } from './sign-up.js';
import { SignUpInput } from './sign-up.types.js';

@Resolver()
export class SignUpResolver {
  @ResultMutation(() => Session, {
    access: 'anyone',
    errors: [ValidationError, ConflictError, ForbiddenError],
    description:
      'Makes an account and its first company. Where sign-up is closed, only an operator can.',
  })
  signUp(
    @Ctx() context: Context,
    @Arg('input', () => SignUpInput) input: SignUpInput,
  ): ReturnType<typeof signUp> {
    return signUp(context, input);
  }

  @ResultMutation(() => Company, {
    access: 'session',
    errors: [ValidationError, ForbiddenError],
    description:
      'Makes another company, owned by the caller. Where sign-up is closed, only an operator can.',
  })
  createCompany(
    @Ctx() context: Context<SignedInUser>,
    @Arg('name', () => String, { description: 'At most 200 characters.' }) name: string,
  ): ReturnType<typeof createCompany> {
    return createCompany(context, { name });
  }
}
