import sharp from 'sharp';
import { expectUprightAndClean, phonePhoto } from '../../support/media-files.js';
import { upload } from '../../support/media.js';
import { startPds } from '../../support/pds.js';
import { newPublisher, publish } from '../../support/publishing.js';

let pds;
beforeAll(async () => (pds = await startPds()));
afterAll(() => pds?.stop());

test('a phone photo reaches the real PDS within its size limit, upright, with alt text and no location', async () => {
  const account = await pds.createAccount();
  const company = await newPublisher({ connectInput: account.connectInput });
  const photo = await phonePhoto(3000, 4000);
  expect(photo.length).toBeGreaterThan(5_000_000);
  expect(await sharp(photo).metadata()).toMatchObject({ orientation: 6, exif: expect.anything() });

  const post = await publish(company, {
    mediaIds: [await upload(company.owner, photo, { altText: 'Café at dusk 🌆' })],
  });

  expect(post.status).toBe('PUBLISHED');
  const [record] = await pds.postsOf(account);
  const [{ image, alt, aspectRatio }] = record.value.embed.images;
  const blob = await pds.blobOf(account, image.ref.$link);
  expect(blob.length).toBeLessThanOrEqual(1_000_000);
  expect(alt).toBe('Café at dusk 🌆');
  expect(await sharp(blob).metadata()).toMatchObject({ format: 'jpeg', ...aspectRatio });
  await expectUprightAndClean(blob);
});
