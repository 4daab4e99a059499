import { sharedCrier } from '../../support/crier.js';
import { createWebhook } from '../../support/notifications.js';
import { newPublisher } from '../../support/publishing.js';

test('notifications and mailed events are deleted after 30 days, unless one is pending', async () => {
  const crier = sharedCrier();
  const { id, owner } = await newPublisher();
  // No event of this kind happens here, so the address is never called.
  const { webhook } = await createWebhook(owner, {
    url: 'http://127.0.0.1:9/unused',
    events: ['post.rejected'],
  });
  await crier.sql(
    `insert into publishing.notification (id, company_id, destination_id, event_id, event_type, body, status, created_at)
     select gen_random_uuid(), $1, $2, gen_random_uuid(), 'post.rejected', status || ' ' || age, status, now() - make_interval(days => age)
     from (values ('DELIVERED', 31), ('FAILED', 31), ('PENDING', 31), ('DELIVERED', 29)) as seeded (status, age)`,
    [id, webhook.id],
  );
  await crier.sql(
    `insert into publishing.mailed_event (event_id, company_id, created_at)
     select gen_random_uuid(), $1, now() - make_interval(days => age) from unnest(array[29, 31]) as age`,
    [id],
  );

  await crier.runJob('clean-up-notifications');

  const { nodes } = await owner.ask(
    `{ notifications(destinationId: "${webhook.id}") { nodes { body } } }`,
  );
  expect(nodes.map(({ body }) => body).sort()).toEqual(['DELIVERED 29', 'PENDING 31']);
  expect(
    await crier.sql(
      'select extract(day from now() - created_at)::integer as age from publishing.mailed_event where company_id = $1',
      [id],
    ),
  ).toEqual([{ age: 29 }]);
});
