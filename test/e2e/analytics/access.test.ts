import {
  daysAgo,
  download,
  importHistory,
  report,
  sync,
  tryToImport,
} from '../../support/analytics.js';
import { newMember } from '../../support/company.js';
import { call, operatorOf } from '../../support/console.js';
import { newPublisher, publish } from '../../support/publishing.js';

const RANGE = { from: daysAgo(9), to: daysAgo(1) };
const EXPORT = `/reports/days.csv?${new URLSearchParams(RANGE)}`;
const HISTORY = {
  days: [{ date: daysAgo(5), likes: 5 }],
  posts: [{ externalId: 'one', publishedAt: `${daysAgo(5)}T09:00:00Z`, likes: 5 }],
};
const BEST_TIMES = { input: { platform: 'SANDBOX' } };

test.concurrent("another company's posts, channels and backfills are not found", async () => {
  const [ours, theirs] = await Promise.all([newPublisher(), newPublisher()]);
  await importHistory(theirs, HISTORY);
  const post = await publish(theirs);
  const channelId = theirs.channel.id;
  const backfill = await call(
    theirs.owner,
    'backfillAnalytics',
    { input: { channelId, ...RANGE } },
    'id',
  );
  expect(await call(theirs.owner, 'bestTimes', BEST_TIMES, 'postCount')).toMatchObject({
    postCount: 1,
  });

  const answers = await Promise.all([
    sync(ours, post),
    tryToImport(ours, { ...HISTORY, channelId }),
    call(ours.owner, 'livePostMetrics', { postId: post.id }),
    call(ours.owner, 'liveChannelMetrics', { channelId }),
    call(ours.owner, 'backfillAnalytics', { input: { channelId, ...RANGE } }),
    call(ours.owner, 'cancelBackfill', { id: backfill.id }),
    call(ours.owner, 'report', { input: { ...RANGE, channelIds: [ours.channel.id, channelId] } }),
  ]);

  expect(answers.map(({ __typename }) => __typename)).toEqual(Array(7).fill('NotFoundError'));
  expect(await call(ours.owner, 'backfill', { id: backfill.id })).toBeNull();
  expect(await call(ours.owner, 'bestTimes', BEST_TIMES, 'postCount')).toMatchObject({
    postCount: 0,
  });
  expect((await report(ours, RANGE)).totals.engagements).toBeNull();
  expect((await download(ours, EXPORT)).rows).toEqual([]);
  expect((await download(ours, `${EXPORT}&channelIds=${channelId}`)).response.status).toBe(404);
});

test.concurrent('a viewer reads but does not write, and a stranger cannot export', async () => {
  const company = await newPublisher();
  await importHistory(company, HISTORY);
  const viewer = { ...company, owner: await newMember(company, 'VIEWER') };

  expect((await report(viewer, RANGE)).totals.engagements).toBe(5);
  expect(await tryToImport(viewer, HISTORY)).toMatchObject({ __typename: 'ForbiddenError' });
  expect(await sync(viewer, await publish(company))).toMatchObject({
    __typename: 'ForbiddenError',
  });
  expect((await download({ owner: company.crier.anonymous }, EXPORT)).response.status).toBe(401);
});

test.concurrent('without advanced_analytics, figures are still collected and shown', async () => {
  const company = await newPublisher();
  await operatorOf().override(company.id, 'advanced_analytics', { enabled: false });
  const error = { __typename: 'EntitlementError', feature: 'advanced_analytics' };

  expect(await call(company.owner, 'report', { input: RANGE })).toMatchObject(error);
  expect(await call(company.owner, 'bestTimes', BEST_TIMES)).toMatchObject(error);
  expect((await download(company, EXPORT)).response.status).toBe(402);
  expect(await importHistory(company, HISTORY)).toMatchObject({ imported: 2 });
  expect(await sync(company, await publish(company))).toMatchObject({ likes: expect.any(Number) });
});
