import { sharedCrier } from '../../support/crier.js';
import { newPublisher, posts } from '../../support/publishing.js';

const FOREIGN_KEY_VIOLATION = '23503';
const CHECK_VIOLATION = '23514';

async function newDraft() {
  const { owner, channel } = await newPublisher();
  return { channel, post: await posts.create(owner, { channelIds: [channel.id] }) };
}

test("the database itself refuses a post on another company's channel", async () => {
  const [ours, theirs] = await Promise.all([newDraft(), newDraft()]);
  await expect(
    sharedCrier().sql('update publishing.delivery set channel_id = $1 where post_id = $2', [
      theirs.channel.id,
      ours.post.id,
    ]),
  ).rejects.toMatchObject({ code: FOREIGN_KEY_VIOLATION });
});

test('the database itself refuses a status that Crier does not know', async () => {
  const { post } = await newDraft();
  await expect(
    sharedCrier().sql("update publishing.post set status = 'SENT' where id = $1", [post.id]),
  ).rejects.toMatchObject({ code: CHECK_VIOLATION });
});
