import { Arg, Ctx, Resolver } from 'type-graphql';
import { ForbiddenError, ValidationError } from '#shared/errors';
import { ResultMutation } from '#shared/graphql';
import type { MemberContext } from '#shared/runtime';
import { Company } from './company.types.js';
import { renameCompany } from './rename-company.js';

@Resolver()
export class CompanyResolver {
  @ResultMutation(() => Company, { access: 'ADMIN', errors: [ValidationError, ForbiddenError] })
  renameCompany(
    @Ctx() context: MemberContext,
    @Arg('name', () => String, { description: 'At most 200 characters.' }) name: string,
  ): ReturnType<typeof renameCompany> {
    return renameCompany(context, { name });
  }
}
