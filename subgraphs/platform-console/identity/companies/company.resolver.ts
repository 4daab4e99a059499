import { Arg, Ctx, Resolver } from 'type-graphql';
import type { SignedInUser } from '#shared/contracts';
import { ForbiddenError, ValidationError } from '#shared/errors';
import { ResultMutation } from '#shared/graphql';
import type { Context, MemberContext } from '#shared/runtime';
import { Company } from '../identity.types.js';
import { createCompany } from './create-company.js';
import { renameCompany } from './rename-company.js';

const NAME = { description: 'At most 200 characters.' };

@Resolver()
export class CompanyResolver {
  @ResultMutation(() => Company, {
    access: 'session',
    errors: [ValidationError, ForbiddenError],
    description:
      'Makes another company, owned by the caller. Where sign-up is closed, only an operator can.',
  })
  createCompany(
    @Ctx() context: Context<SignedInUser>,
    @Arg('name', () => String, NAME) name: string,
  ): ReturnType<typeof createCompany> {
    return createCompany(context, { name });
  }

  @ResultMutation(() => Company, { access: 'ADMIN', errors: [ValidationError, ForbiddenError] })
  renameCompany(
    @Ctx() context: MemberContext,
    @Arg('name', () => String, NAME) name: string,
  ): ReturnType<typeof renameCompany> {
    return renameCompany(context, { name });
  }
}
