import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { ForbiddenError } from '#shared/errors';
import type { Context } from '#shared/runtime';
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
}

/**
 * Members can reach a Package through their company, without an operator's guard, so some fields
 * need their own check.
 */
export function refuseAllButOperators({ actor }: Context): void {
  if (!actor?.isOperator) throw new ForbiddenError('This field needs operator rights.');
}
