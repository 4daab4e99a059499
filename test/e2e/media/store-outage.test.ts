import { renameSync } from 'node:fs';
import path from 'node:path';
import { phonePhoto } from '../../support/media-files.js';
import { upload } from '../../support/media.js';
import {
  ended,
  inSeconds,
  newPublisher,
  posts,
  send,
  untilDelivery,
} from '../../support/publishing.js';

/** A post that comes due just after its company's files have gone missing. */
async function dueWithoutFiles(settings = {}) {
  const company = await newPublisher(settings);
  const { owner, crier } = company;
  const post = await send(company, {
    mediaIds: [await upload(owner, phonePhoto())],
    schedule: { at: inSeconds(3600) },
  });
  const folder = path.join(crier.settings.CRIER_DATA_DIR, 'media', company.id);
  renameSync(folder, `${folder}-away`);
  await posts.update(owner, post.id, { schedule: { now: true } });
  return { owner, post, bringBack: () => renameSync(`${folder}-away`, folder) };
}

test('a post waits for its files, and goes out when they are back', async () => {
  const { owner, post, bringBack } = await dueWithoutFiles();
  await untilDelivery(owner, post, { waitReason: 'BACKOFF' });

  bringBack();

  const { status, deliveries } = await ended(owner, post);
  expect(status).toBe('PUBLISHED');
  expect(deliveries[0].attempts[0]).toMatchObject({
    outcome: 'REFUSED',
    failure: { code: 'MEDIA_UNAVAILABLE' },
  });
});

test('if they stay away, the failure names the store', async () => {
  const { owner, post } = await dueWithoutFiles({ maxRetries: 1 });

  const { deliveries } = await ended(owner, post);

  expect(deliveries).toMatchObject([
    {
      status: 'FAILED',
      failure: { code: 'MEDIA_UNAVAILABLE', message: expect.stringContaining('media store') },
    },
  ]);
});
