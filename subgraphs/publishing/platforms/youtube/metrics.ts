import { err } from 'neverthrow';
import { z } from 'zod';
import {
  type AccountFigures,
  NO_ACCOUNT_FIGURES,
  NO_POST_FIGURES,
  type PostFigures,
} from '#shared/contracts';
import type { Measured, PublishedPost } from '../adapter.js';
import { fault, type PlatformResult } from '../fault.js';
import { MetricWarnings } from '../metric-warnings.js';
import type { YouTubeApi } from './api.js';
import { readReport } from './reports.js';

/** Reported under YouTube's own names, as `platformMetrics`. */
const OWN_METRICS = [
  'engagedViews',
  'estimatedMinutesWatched',
  'averageViewDuration',
  'subscribersGained',
  'subscribersLost',
];
const DAY_MS = 86_400_000;

/** The Data API writes counts as strings. */
const count = z.string().regex(/^\d+$/).transform(Number).optional();

const videosAnswer = z.object({
  items: z.array(
    z.object({
      snippet: z.object({ publishedAt: z.coerce.date() }),
      statistics: z.object({ viewCount: count, likeCount: count, commentCount: count }),
    }),
  ),
});
const channelsAnswer = z.object({
  items: z.array(z.object({ statistics: z.object({ subscriberCount: count }) })).default([]),
});

export async function postMetrics(
  { externalId: id }: PublishedPost,
  api: YouTubeApi,
): PlatformResult<Measured<PostFigures>> {
  const listed = await api.list('videos', { part: 'snippet,statistics', id }, videosAnswer);
  if (listed.isErr()) return err(listed.error);
  const [video] = listed.value.items;
  if (!video) return err(fault('rejected', 'POST_NOT_FOUND', 'YouTube no longer has this video.'));

  const warnings = new MetricWarnings();
  const lifetime = {
    // Reports go by Pacific days, on which the video may be a day older than in UTC.
    startDate: dayOf(video.snippet.publishedAt.getTime() - DAY_MS),
    endDate: dayOf(Date.now()),
    filters: `video==${id}`,
  };
  const report = await readReport(['shares'], lifetime, warnings, api);
  return report.map(({ shares = null }) =>
    warnings.beside({
      ...NO_POST_FIGURES,
      impressions: warnings.expected('viewCount', video.statistics.viewCount),
      likes: warnings.expected('likeCount', video.statistics.likeCount),
      comments: warnings.expected('commentCount', video.statistics.commentCount),
      shares,
    }),
  );
}

export async function accountMetrics(
  day: string,
  api: YouTubeApi,
): PlatformResult<Measured<AccountFigures>> {
  const listed = await api.list('channels', { part: 'statistics', mine: 'true' }, channelsAnswer);
  if (listed.isErr()) return err(listed.error);

  const warnings = new MetricWarnings();
  const metrics = ['views', 'likes', 'comments', 'shares', ...OWN_METRICS];
  const scope = { startDate: day, endDate: day, dimensions: 'day' };
  const read = await readReport(metrics, scope, warnings, api);
  return read.map((report) =>
    warnings.beside({
      ...NO_ACCOUNT_FIGURES,
      followers: warnings.expected(
        'subscriberCount',
        listed.value.items[0]?.statistics.subscriberCount,
      ),
      impressions: report.views ?? null,
      likes: report.likes ?? null,
      comments: report.comments ?? null,
      shares: report.shares ?? null,
      platformMetrics: Object.fromEntries(OWN_METRICS.map((name) => [name, report[name] ?? null])),
    }),
  );
}

function dayOf(time: number): string {
  return new Date(time).toISOString().slice(0, 10);
}
