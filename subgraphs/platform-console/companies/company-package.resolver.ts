import { Arg, Ctx, FieldResolver, ID, Int, Resolver, Root } from 'type-graphql';
import { ForbiddenError, NotFoundError } from '#shared/errors';
import { ResultMutation } from '#shared/graphql';
import type { Context } from '#shared/runtime';
import { Package, refuseAllButOperators } from '../packages/index.js';
import { assignPackage } from './assign-package.js';
import { companyCountOfPackage, companyWithPackageById } from './company.queries.js';
import { Company } from './company.types.js';

@Resolver(() => Company)
export class CompanyPackageResolver {
  @FieldResolver(() => Package, { nullable: true })
  async package(@Ctx() context: Context, @Root() { id }: Company): Promise<Package | null> {
    return (await companyWithPackageById(context, id))?.package.$ ?? null;
  }

  @ResultMutation(() => Company, {
    access: 'operator',
    errors: [NotFoundError, ForbiddenError],
    description: 'A downgrade deletes nothing, and stops no approved post.',
  })
  assignPackage(
    @Ctx() context: Context,
    @Arg('companyId', () => ID) companyId: string,
    @Arg('packageId', () => ID) packageId: string,
  ): ReturnType<typeof assignPackage> {
    return assignPackage(context, companyId, packageId);
  }
}

@Resolver(() => Package)
export class PackageCompaniesResolver {
  @FieldResolver(() => Int, {
    nullable: true,
    description: 'How many companies are on it. For operators only.',
  })
  async companyCount(@Ctx() context: Context, @Root() { id }: Package): Promise<number> {
    refuseAllButOperators(context);
    return (await companyCountOfPackage(context, id))?.count ?? 0;
  }
}
