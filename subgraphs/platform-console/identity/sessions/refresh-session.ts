import { LockMode } from '@mikro-orm/core';
import { err, ok, type Result } from 'neverthrow';
import type { Database } from '#shared/database';
import { AuthError } from '#shared/errors';
import type { Context } from '#shared/runtime';
import { sha256 } from '#shared/secrets';
import { auditAccount } from '../accounts/audit-account.js';
import { UserEntity } from '../accounts/user.entity.js';
import { identityService } from '../identity-services.js';
import { expiryOf } from '../lifetimes.js';
import { firstCompanyOf } from '../members/own-memberships.cross-company.js';
import { familyOf, newRefreshToken } from './refresh-tokens.js';
import { SessionEntity } from './session.entity.js';
import type { Session } from './session.types.js';
import { accessTokenFor } from './start-session.js';

export async function refreshSession(
  context: Context,
  refreshToken: string,
): Promise<Result<Session, AuthError>> {
  const family = familyOf(refreshToken);
  // Not `transaction`: the end of a session has to outlast the refusal that reports it.
  const outcome = await context.db.atomically(async (tx) => {
    const session = await tx.em.findOne(
      SessionEntity,
      { familyHash: sha256(family), expiresAt: { $gt: new Date() } },
      { lockMode: LockMode.PESSIMISTIC_WRITE },
    );
    if (!session) return null;
    if (session.refreshTokenHash === sha256(refreshToken)) {
      return { renewed: await rotate(context, tx, session, family) };
    }
    // Two parties hold this session's tokens, and nothing tells the user from the thief.
    tx.em.remove(session);
    await auditAccount(tx, context.caller, 'REFRESH_TOKEN_REUSED', session.userId, {
      userId: null,
    });
    return { endedFor: session.userId };
  });

  if (!outcome) return err(new AuthError('This session has ended. Sign in again.'));
  if (outcome.renewed) return ok(outcome.renewed);
  context.use(identityService).actors.forget(outcome.endedFor);
  return err(new AuthError('This token was used before, so its session has ended. Sign in again.'));
}

async function rotate(
  context: Context,
  tx: Database,
  session: SessionEntity,
  family: string,
): Promise<Session> {
  const refreshToken = newRefreshToken(family);
  session.refreshTokenHash = sha256(refreshToken);
  session.expiresAt = expiryOf('session');
  return {
    ...(await accessTokenFor(context, session.id)),
    refreshToken,
    user: await tx.em.findOneOrFail(UserEntity, session.userId),
    company: await firstCompanyOf(tx, session.userId),
  };
}
