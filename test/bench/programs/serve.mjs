import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';

export const options = JSON.parse(process.argv[2]);

process.on('disconnect', () => process.exit());

/** Finds who holds an API key, and like Crier remembers it for three seconds. */
export function keyChecker(pool) {
  const holders = new LRUCache({
    max: 1000,
    ttl: 3000,
    async fetchMethod(authorization) {
      const { rows } = await pool.query(
        `select key.company_id as "companyId", account.id, account.email, membership.role
         from console.api_key key join console.user_account account on account.id = key.maker_id
         join console.membership on membership.user_id = account.id and membership.company_id = key.company_id
         where key.secret_hash = $1`,
        [createHash('sha256').update(authorization.slice('Bearer '.length)).digest('hex')],
      );
      if (!rows[0]) throw new Error('Unknown key.');
      return rows[0];
    },
  });
  return (request) => holders.fetch(request.headers.authorization);
}
