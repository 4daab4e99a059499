import { Arg, Ctx, Field, ObjectType, Resolver } from 'type-graphql';
import { ForbiddenError, ValidationError } from '#shared/errors';
import { GuardedQuery, ResultMutation } from '#shared/graphql';
import type { MemberContext } from '#shared/runtime';
import { readEmailPreferences, updateEmailPreferences } from './email-preferences.js';

@ObjectType({ description: "Which of this company's events you are emailed about." })
class EmailPreferences {
  @Field(() => [String], { description: 'Those that concern your role, or posts of yours.' })
  events!: string[];
  @Field(() => [String]) mutedEvents!: string[];
}

@Resolver()
export class EmailPreferencesResolver {
  @GuardedQuery(() => EmailPreferences, { access: 'READ' })
  emailPreferences(@Ctx() context: MemberContext): Promise<EmailPreferences> {
    return readEmailPreferences(context);
  }

  @ResultMutation(() => EmailPreferences, {
    access: 'member',
    errors: [ValidationError, ForbiddenError],
  })
  updateEmailPreferences(
    @Ctx() context: MemberContext,
    @Arg('mutedEvents', () => [String]) mutedEvents: string[],
  ): ReturnType<typeof updateEmailPreferences> {
    return updateEmailPreferences(context, { mutedEvents });
  }
}
