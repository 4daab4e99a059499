import { err, ok, type Result } from 'neverthrow';
import { ConflictError, isId, NotFoundError } from '#shared/errors';
import type { Context } from '#shared/runtime';
import { recordAudit } from '../../audit/index.js';
import { actorCacheService } from '../actor-cache.js';
import { UserEntity } from '../user.entity.js';
import { lockOperators } from '../user.store.js';
import type { User } from '../user.types.js';

export async function setOperatorRights(
  context: Context,
  { userId, isOperator }: { userId: string; isOperator: boolean },
): Promise<Result<User, NotFoundError | ConflictError>> {
  const { db, caller } = context;
  const changed = await db.transaction(async (tx) => {
    // Without the lock, the last two operators could step down together, each counting on the other.
    const operatorCount = await lockOperators(tx);
    const user = isId(userId) ? await tx.em.findOne(UserEntity, userId) : null;
    if (!user) return err(new NotFoundError('User', 'userId'));
    if (user.isOperator === isOperator) return ok(user);
    if (!isOperator && operatorCount === 1) {
      return err(
        new ConflictError('LAST_OPERATOR', 'Crier needs an operator. Make another first.'),
      );
    }

    user.isOperator = isOperator;
    await recordAudit(tx, caller, {
      action: 'UPDATE',
      entity: 'User',
      entityId: user.id,
      before: { email: user.email, isOperator: !isOperator },
      after: { email: user.email, isOperator },
    });
    return ok(user);
  });
  return changed.andTee((user) => context.use(actorCacheService).forget(user.id));
}
