import { Ctx, FieldResolver, Int, Resolver, Root } from 'type-graphql';
import { ForbiddenError } from '#shared/errors';
import type { Context } from '#shared/runtime';
import { Company } from '../identity/identity.types.js';
import { companyCountOfPackage, packageOfCompany } from './package.queries.js';
import { Package } from './package.types.js';
import { priceAt } from './prices.js';

@Resolver(() => Package)
export class PackageFieldsResolver {
  @FieldResolver(() => String, {
    description: 'The sale price while the sale runs, else the price.',
  })
  currentPrice(@Root() found: Package): string {
    return priceAt(found, new Date());
  }

  @FieldResolver(() => String, {
    nullable: true,
    description: "The billing provider's id for it. For operators only.",
  })
  variantId(@Ctx() context: Context, @Root() found: Package): string | null {
    refuseAllButOperators(context);
    return found.variantId;
  }

  @FieldResolver(() => Int, {
    nullable: true,
    description: 'How many companies are on it. For operators only.',
  })
  async companyCount(@Ctx() context: Context, @Root() { id }: Package): Promise<number> {
    refuseAllButOperators(context);
    return (await companyCountOfPackage(context, id))?.count ?? 0;
  }
}

@Resolver(() => Company)
export class CompanyPackageResolver {
  @FieldResolver(() => Package, { nullable: true })
  package(@Ctx() context: Context, @Root() { id }: Company): Promise<Package | null> {
    return packageOfCompany(context, id);
  }
}

/** Members reach a Package too, past no operator's guard. */
function refuseAllButOperators({ actor }: Context): void {
  if (!actor?.isOperator) throw new ForbiddenError('This field needs operator rights.');
}
