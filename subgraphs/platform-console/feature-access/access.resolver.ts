import { Arg, Ctx, ID, Resolver } from 'type-graphql';
import type { Actor } from '#shared/contracts';
import { GuardedQuery } from '#shared/graphql';
import type { Context } from '#shared/runtime';
import { AccessContextInput, AccessDecision } from './access.types.js';
import { featureAccess } from './check-access.js';

@Resolver()
export class AccessResolver {
  @GuardedQuery(() => AccessDecision, {
    access: 'credential',
    description:
      'Checks the flag of this id, then the entitlement. Only an operator may name a context; everyone else is evaluated as themselves.',
  })
  featureAccess(
    @Ctx() context: Context<Actor>,
    @Arg('feature', () => ID) feature: string,
    @Arg('context', () => AccessContextInput, { nullable: true }) named?: AccessContextInput | null,
  ): ReturnType<typeof featureAccess> {
    return featureAccess(context, feature, named);
  }
}
