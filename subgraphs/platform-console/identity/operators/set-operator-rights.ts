import { err, ok, type Result } from 'neverthrow';
import { sql } from '#shared/database';
import { ConflictError, isId, NotFoundError } from '#shared/errors';
import type { Context } from '#shared/runtime';
import { recordAudit } from '../../audit/record-audit.js';
import { UserEntity } from '../accounts/user.entity.js';
import { identityService } from '../identity-services.js';
import type { User } from '../identity.types.js';

export async function setOperatorRights(
  context: Context,
  { userId, isOperator }: { userId: string; isOperator: boolean },
): Promise<Result<User, NotFoundError | ConflictError>> {
  const { db, caller } = context;
  const changed = await db.transaction(async (tx) => {
    // Locked, so that two operators who step down together cannot each count on the other.
    const operatorCount = await tx.execute(
      sql`select from console.user_account where is_operator order by id for no key update`,
    );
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
  return changed.andTee((user) => context.use(identityService).actors.forget(user.id));
}
