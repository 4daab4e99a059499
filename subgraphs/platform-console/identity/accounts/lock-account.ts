import { type Database, sql } from '#shared/database';
import { UserEntity } from './user.entity.js';

/** The account as it is now, which nothing else can change until the transaction ends. */
export async function lockAccount(tx: Database, userId: string): Promise<UserEntity> {
  // The ORM's own lock is FOR UPDATE, which would also hold up every row that refers to the user.
  await tx.execute(sql`select from console.user_account where id = ${userId} for no key update`);
  return tx.em.findOneOrFail(UserEntity, userId, { refresh: true });
}
