import { Arg, Args, Ctx, ID, Resolver } from 'type-graphql';
import { ForbiddenError, NotFoundError, ValidationError } from '#shared/errors';
import { GuardedQuery, PageArgs, type PageResult, ResultMutation } from '#shared/graphql';
import type { Context } from '#shared/runtime';
import { listPausedCompanies, resumeCompanies } from './paused-companies.cross-company.js';
import { BulkResume, type PausedCompany, PausedCompanyConnection } from './paused-company.types.js';

@Resolver()
export class PausedCompanyResolver {
  @GuardedQuery(() => PausedCompanyConnection, {
    access: 'operator',
    description: 'Every company whose publishing is paused, oldest company first.',
  })
  pausedCompanies(
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
  ): PageResult<PausedCompany> {
    return listPausedCompanies(context, page);
  }

  @ResultMutation(() => BulkResume, {
    access: 'operator',
    errors: [ValidationError, NotFoundError, ForbiddenError],
    description: "Resumes companies' publishing. It does not send their held deliveries.",
  })
  resumeCompanies(
    @Ctx() context: Context,
    @Arg('ids', () => [ID], {
      nullable: true,
      description:
        'At most 500. Without it: the companies that a restore paused, and none that paused itself.',
    })
    ids?: string[] | null,
  ): ReturnType<typeof resumeCompanies> {
    return resumeCompanies(context, { ids });
  }
}
