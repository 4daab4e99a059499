import { authenticate } from '#shared/contracts';
import { onCall } from '#shared/runtime';
import type { ConsoleFeature } from '../services.js';
import { UserEntity } from './accounts/user.entity.js';
import { findActor } from './authenticate.cross-company.js';
import { CompanyEntity, MembershipEntity } from './companies/company.entity.js';
import { colleagueById } from './identity.queries.js';
import { IdentityResolver } from './identity.resolver.js';
import { SessionEntity } from './sessions/session.entity.js';

export const identity: ConsoleFeature = {
  entities: [UserEntity, CompanyEntity, MembershipEntity, SessionEntity],
  resolvers: [IdentityResolver],
  references: { User: colleagueById },
  answers: [onCall(authenticate, findActor)],
};
