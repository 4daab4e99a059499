import { authenticate, listMembers, setUpInstallation } from '#shared/contracts';
import { sendMailJob } from '#shared/mail';
import { type Feature, onCall, onJob } from '#shared/runtime';
import { AccountTokenEntity } from './accounts/account-token.entity.js';
import { AccountResolver } from './accounts/account.resolver.js';
import { UserEntity } from './accounts/user.entity.js';
import { ApiKeyEntity } from './api-keys/api-key.entity.js';
import { ApiKeyResolver } from './api-keys/api-key.resolver.js';
import { findActor } from './authentication/find-actor.js';
import { ViewerResolver } from './authentication/viewer.resolver.js';
import { cleanUpJob, deleteExpired } from './clean-up.cross-company.js';
import { CompanyEntity, MembershipEntity } from './companies/company.entity.js';
import { CompanyResolver } from './companies/company.resolver.js';
import { identityService } from './identity-services.js';
import { colleagueById } from './identity.queries.js';
import { InvitationEntity } from './invitations/invitation.entity.js';
import { InvitationResolver } from './invitations/invitation.resolver.js';
import { allMembers } from './members/member.queries.js';
import { MemberResolver } from './members/member.resolver.js';
import { OperatorResolver } from './operators/operator.resolver.js';
import { makeFirstOperator } from './operators/set-up-installation.js';
import { PasswordResolver } from './passwords/password.resolver.js';
import { mailPasswordReset, mailPasswordResetJob } from './passwords/request-password-reset.js';
import { SessionEntity } from './sessions/session.entity.js';
import { SessionResolver } from './sessions/session.resolver.js';

export const identity: Feature = {
  needs: [identityService],
  entities: [
    UserEntity,
    AccountTokenEntity,
    SessionEntity,
    CompanyEntity,
    MembershipEntity,
    InvitationEntity,
    ApiKeyEntity,
  ],
  resolvers: [
    ViewerResolver,
    AccountResolver,
    SessionResolver,
    PasswordResolver,
    CompanyResolver,
    MemberResolver,
    InvitationResolver,
    ApiKeyResolver,
    OperatorResolver,
  ],
  references: { User: colleagueById },
  answers: [
    onCall(authenticate, findActor),
    onCall(listMembers, ({ db }) => allMembers(db)),
    onCall(setUpInstallation, makeFirstOperator),
  ],
  jobs: [
    onJob(sendMailJob, (context, { sealedMail }) =>
      context.use(identityService).mailer.send(sealedMail, context.log),
    ),
    onJob(mailPasswordResetJob, mailPasswordReset),
    onJob(cleanUpJob, deleteExpired, { cron: '10 3 * * *', catchUpMs: 24 * 3_600_000 }),
  ],
};
