import { readSettings } from '#shared/config';
import { Mailer } from '#shared/mail';
import { RateLimit } from '#shared/rate-limits';
import { defineService, type Runtime } from '#shared/runtime';
import { emailSchema } from './accounts/account-input.js';
import { ActorCache } from './authentication/actor-cache.js';
import { GuessThrottle } from './passwords/guess-throttle.js';
import { AccessTokens } from './sessions/access-tokens.js';

const SETTINGS = { CRIER_OPERATOR_EMAIL: emailSchema.default('operator@crier.localhost') };

export interface IdentityServices {
  accessTokens: AccessTokens;
  actors: ActorCache;
  guesses: GuessThrottle;
  mailer: Mailer;
  /** These keep Crier from being used to flood an inbox. */
  mailLimits: { byRecipient: RateLimit; byCompany: RateLimit };
  firstOperatorEmail: string;
}

export const identityService = defineService('identity', createIdentityServices);

function createIdentityServices(runtime: Runtime): IdentityServices {
  const mailsAnHour = (name: string, limit: number): RateLimit =>
    new RateLimit(runtime.redis, {
      name,
      limit,
      windowSeconds: 3600,
      refusal: 'Too many emails were asked for.',
    });
  return {
    accessTokens: new AccessTokens(runtime.keyring),
    actors: new ActorCache(runtime.signals),
    guesses: new GuessThrottle(runtime.redis),
    mailer: new Mailer(runtime),
    mailLimits: {
      byRecipient: mailsAnHour('mails-to-recipient', 5),
      byCompany: mailsAnHour('mails-from-company', 200),
    },
    firstOperatorEmail: readSettings(SETTINGS, runtime.environment).CRIER_OPERATOR_EMAIL,
  };
}
