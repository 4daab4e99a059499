import { Entity } from '@mikro-orm/core';
import fc from 'fast-check';
import {
  Column,
  columnsOf,
  COMPANY,
  connect,
  Database,
  databaseNow,
  ForeignKey,
  KeyColumn,
  newId,
  Related,
  sql,
} from '#shared/database';
import { createLogger } from '#shared/logging';
import { createDatabase, runSql } from '../../support/processes.mjs';

@Entity({ schema: 'app', tableName: 'shelf' })
class Shelf {
  @KeyColumn() id = newId();
  @Column('uuid') companyId;
  @Column('text[]') labels;
  @Column('jsonb') notes;
  @Column('bigint') weight;
  @Column('date') builtOn;
  @Column('timestamptz') checkedAt;
}

@Entity({ schema: 'app', tableName: 'book' })
class Book {
  @ForeignKey(() => Shelf, { primary: true }) shelfId;
  @Related(() => Shelf) shelf;
  @KeyColumn('integer') place;
  @Column('uuid') companyId;
  @Column('text') title;
}

let connections;
beforeAll(async () => {
  const url = await createDatabase();
  await runSql(
    url,
    `create schema app;
    create table app.shelf (id uuid primary key, company_id uuid, labels text[], notes jsonb, weight bigint, built_on date, checked_at timestamptz);
    create table app.book (shelf_id uuid references app.shelf, place integer, company_id uuid, title text, primary key (shelf_id, place))`,
  );
  connections = await connect(url, [Shelf, Book], createLogger('error'));
});
afterAll(() => connections.close());

const newCompany = () => new Database(connections, { requestId: 'test', companyId: newId() });
const aShelf = ({ companyId }, values = {}) => ({
  companyId,
  labels: [],
  notes: [],
  weight: 2 ** 40,
  builtOn: '2027-03-22',
  checkedAt: new Date(),
  ...values,
});

test('the ORM and SQL both give back any text just as it was stored', async () => {
  const db = newCompany();
  const text = fc.oneof(
    fc.string({ unit: fc.constantFrom(...'a ,{}"\'\\?$:é\n') }),
    fc.constantFrom('null', 'NULL', '', '{a,b}', '[raw]: 1 (#0)', '2027-03-22T09:00:00.000Z'),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(text), async (texts) => {
      const stored = aShelf(db, { labels: texts, notes: texts });
      const { id } = await db.atomically(async (tx) => tx.em.create(Shelf, stored));
      expect({ ...(await db.em.findOneOrFail(Shelf, { id })) }).toEqual({ id, ...stored });
      expect(
        await db.row(
          sql`select ${columnsOf(Shelf, Object.keys(stored))} from app.shelf where company_id = ${COMPANY} and id = ${id}`,
        ),
      ).toEqual(stored);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('a relation holds an id, orders the inserts, and can be followed within the company only', async () => {
  const [db, other] = [newCompany(), newCompany()];
  const shelfId = newId();
  await db.atomically(async (tx) => {
    tx.em.create(Book, { shelfId, place: 1, companyId: db.companyId, title: 'Old' });
    tx.em.create(Shelf, aShelf(db, { id: shelfId, weight: 7 }));
  });
  await db.atomically(async (tx) => {
    (await tx.em.findOneOrFail(Book, { shelfId, place: 1 })).title = 'New';
  });

  const book = await db.em.findOneOrFail(Book, { shelf: { weight: 7 } }, { populate: ['shelf'] });
  expect([book.shelfId, book.title, book.shelf.$.weight]).toEqual([shelfId, 'New', 7]);
  expect(await other.em.count(Book, { shelfId })).toBe(0);
  expect(await other.em.nativeUpdate(Book, { shelfId }, { title: 'Theirs' })).toBe(0);
  expect(await other.acrossCompanies.em.count(Book, { shelfId })).toBe(1);
});

test("the database's clock can be written and compared", async () => {
  const db = newCompany();
  await db.em.insert(
    Shelf,
    aShelf(db, { id: newId(), checkedAt: databaseNow({ plusSeconds: -7200 }) }),
  );
  const olderThan = (seconds) =>
    db.em.count(Shelf, { checkedAt: { $lt: databaseNow({ plusSeconds: -seconds }) } });
  expect([await olderThan(3600), await olderThan(10_800)]).toEqual([1, 0]);
});
