import { LockMode } from '@mikro-orm/core';
import { err, ok, type Result } from 'neverthrow';
import type { Database } from '#shared/database';
import { AuthError } from '#shared/errors';
import type { Context } from '#shared/runtime';
import { sha256 } from '#shared/secrets';
import { firstCompanyOf } from '../../members/index.js';
import { actorCacheService, expiryOf, UserEntity } from '../../users/index.js';
import { auditAccount } from '../audit-account.js';
import { familyOf, newRefreshToken } from './refresh-tokens.js';
import { SessionEntity } from './session.entity.js';
import type { Session } from './session.types.js';
import { accessTokenFor } from './start-session.js';

export async function refreshSession(
  context: Context,
  refreshToken: string,
): Promise<Result<Session, AuthError>> {
  const family = familyOf(refreshToken);
  // This uses `atomically`, because a session that is ended here must stay ended although the
  // caller gets an error.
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
    // An old token was used again, so two parties have this session's tokens. Crier cannot tell the
    // user from the thief, and ends the session for both.
    tx.em.remove(session);
    await auditAccount(tx, context.caller, 'REFRESH_TOKEN_REUSED', session.userId, {
      userId: null,
    });
    return { endedFor: session.userId };
  });

  if (!outcome) return err(new AuthError('This session has ended. Sign in again.'));
  if (outcome.renewed) return ok(outcome.renewed);
  context.use(actorCacheService).forget(outcome.endedFor);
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
