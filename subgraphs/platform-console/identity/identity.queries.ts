import { COMPANY, loaderOfOne, sql } from '#shared/database';
import type { Company, User } from './identity.types.js';

/** Only those who are, or once were, in the caller's company. */
export const colleagueById = loaderOfOne(
  (db, ids) =>
    db.rows<User>(sql`
      select u.id, u.email from console.user_account u
      where u.id = any(${ids}) and (
        exists (select from console.membership where company_id = ${COMPANY} and user_id = u.id)
        or exists (select from console.former_member where company_id = ${COMPANY} and user_id = u.id)
      )`),
  (user) => user.id,
);

/** Any user: for an id from a row that the caller may read, never for one from input. */
export const linkedUserById = loaderOfOne(
  (db, ids) =>
    db.rows<User>(sql`select id, email from console.user_account where id = any(${ids})`),
  (user) => user.id,
);

export const companyById = loaderOfOne(
  (db, ids) => db.rows<Company>(sql`select id, name from console.company where id = any(${ids})`),
  (company) => company.id,
);
