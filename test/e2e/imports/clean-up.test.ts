import { sharedCrier } from '../../support/crier.js';
import { importFile } from '../../support/imports.js';
import { newPublisher } from '../../support/publishing.js';

test('an import is deleted after 30 days, and its rows still count as imported', async () => {
  const crier = sharedCrier();
  const [old, recent] = await Promise.all([newPublisher(), newPublisher()]);
  for (const [company, days] of [
    [old, 31],
    [recent, 29],
  ]) {
    await importFile(company, 'Text\na');
    await crier.sql(
      'update publishing.post_import set created_at = now() - make_interval(days => $2) where company_id = $1',
      [company.id, days],
    );
  }

  await crier.runJob('clean-up-imports');

  const importsOf = async ({ owner }) =>
    (await owner.ask('{ postImports { nodes { id } } }')).nodes;
  expect(await importsOf(old)).toHaveLength(0);
  expect(await importsOf(recent)).toHaveLength(1);
  expect((await importFile(old, 'Text\na')).rows).toMatchObject([{ status: 'ALREADY_IMPORTED' }]);
});
