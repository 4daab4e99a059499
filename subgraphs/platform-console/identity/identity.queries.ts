import { COMPANY, loaderOfOne, sql } from '#shared/database';
import type { Company, User } from './identity.types.js';

/** Only users of the caller's company. */
export const colleagueById = loaderOfOne(
  (db, ids) =>
    db.rows<User>(sql`
      select u.id, u.email from console.user_account u
      join console.membership m on m.user_id = u.id and m.company_id = ${COMPANY}
      where u.id = any(${ids})`),
  (user) => user.id,
);

export const companyById = loaderOfOne(
  (db, ids) => db.rows<Company>(sql`select id, name from console.company where id = any(${ids})`),
  (company) => company.id,
);
