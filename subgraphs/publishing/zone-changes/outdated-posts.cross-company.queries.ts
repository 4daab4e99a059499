import { columnsOf, type Database, sql } from '#shared/database';
import { PostEntity } from '../posts/index.js';
import { IS_OUTDATED } from './outdated-posts.queries.js';

export function findCompaniesWithOutdatedPosts(db: Database): Promise<{ companyId: string }[]> {
  return db.acrossCompanies.rows(sql`
    select distinct ${columnsOf(PostEntity, ['companyId'])} from publishing.post where ${IS_OUTDATED}`);
}
