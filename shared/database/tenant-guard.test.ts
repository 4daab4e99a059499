import { COMPANY, sql, toStatement } from './sql.js';
import { TenantGuard } from './tenant-guard.js';

const guard = new TenantGuard(new Set(['app.post', 'app.channel']));
const check = (query) => () => guard.check(toStatement(query));

test('SQL names the company once for each company table', () => {
  const own = sql`company_id = ${COMPANY}`;
  expect(check(sql`select from app.post where ${own}`)).not.toThrow();
  expect(check(sql`select from app.package`)).not.toThrow();
  expect(check(sql`select from app.post`)).toThrow();
  expect(check(sql`select from "app"."POST" where company_id = ${'an id'}`)).toThrow();
  expect(check(sql`select from app.post, app.channel where ${own}`)).toThrow();
});

test('a value never becomes SQL, however fragments nest', () => {
  expect(toStatement(sql`a ${"'; drop"} ${sql`b ${2}`} c`)).toEqual({
    text: 'a $1 b $2 c',
    values: ["'; drop", 2],
  });
});
