import { Arg, Ctx, Resolver } from 'type-graphql';
import type { SignedInUser } from '#shared/contracts';
import {
  AuthError,
  ConfigError,
  ConflictError,
  ForbiddenError,
  RateLimitError,
  ValidationError,
} from '#shared/errors';
import { GuardedQuery, ResultMutation } from '#shared/graphql';
import type { Context } from '#shared/runtime';
import { identityService } from '../identity-services.js';
import { User } from '../identity.types.js';
import { Session } from '../sessions/session.types.js';
import { EmailRequested, SignInOptions, SignUpInput } from './account.types.js';
import { signUp } from './sign-up.js';
import { requestEmailVerification, verifyEmail } from './verify-email.js';

@Resolver()
export class AccountResolver {
  @GuardedQuery(() => SignInOptions, { access: 'anyone' })
  signInOptions(@Ctx() context: Context): SignInOptions {
    const { runtime } = context;
    return {
      isSignUpOpen: runtime.settings.CRIER_SIGNUP === 'open',
      isEmailSetUp: context.use(identityService).mailer.isSetUp,
    };
  }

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

  @ResultMutation(() => EmailRequested, {
    access: 'session',
    errors: [ForbiddenError, ConfigError, ConflictError, RateLimitError],
    description: 'Mails another verification link. A new account is sent its first unasked.',
  })
  requestEmailVerification(
    @Ctx() context: Context<SignedInUser>,
  ): ReturnType<typeof requestEmailVerification> {
    return requestEmailVerification(context);
  }

  @ResultMutation(() => User, { access: 'anyone', errors: [AuthError] })
  verifyEmail(
    @Ctx() context: Context,
    @Arg('token', () => String, { description: 'From the link in the email.' }) token: string,
  ): ReturnType<typeof verifyEmail> {
    return verifyEmail(context, token);
  }
}
