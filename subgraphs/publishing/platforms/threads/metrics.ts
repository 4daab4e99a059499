import { err, ok } from 'neverthrow';
import {
  type AccountFigures,
  NO_ACCOUNT_FIGURES,
  NO_POST_FIGURES,
  type PostFigures,
} from '#shared/contracts';
import type { Account, Measured, PublishedPost } from '../adapter.js';
import type { PlatformResult } from '../fault.js';
import type { GraphApi } from '../meta/graph-api.js';
import { type Counts, dayRange, FigureReader } from '../meta/insights.js';
import { MetricWarnings } from '../metric-warnings.js';

/** In Unix seconds. Threads refuses a range that starts before it. */
const INSIGHTS_BEGAN = 1_712_991_600;

const POST_METRICS = ['views', 'likes', 'replies', 'reposts'];
const DAILY_METRICS = ['views', 'likes', 'replies', 'reposts', 'quotes', 'clicks'];

export async function postMetrics(
  post: PublishedPost,
  api: GraphApi,
): PlatformResult<Measured<PostFigures>> {
  const warnings = new MetricWarnings();
  const reader = new FigureReader(api, warnings);
  const read = await reader.insights(`/${post.externalId}/insights`, POST_METRICS);
  return read.map((counts) =>
    warnings.beside({
      ...NO_POST_FIGURES,
      ...engagementsIn(counts),
      impressions: counts.views ?? null,
    }),
  );
}

export async function accountMetrics(
  day: string,
  account: Account,
  api: GraphApi,
): PlatformResult<Measured<AccountFigures>> {
  const warnings = new MetricWarnings();
  const reader = new FigureReader(api, warnings);
  const path = `/${account.externalId}/threads_insights`;
  const range = dayRange(day);
  const daily =
    Number(range.since) < INSIGHTS_BEGAN
      ? ok<Counts>({})
      : await reader.insights(path, DAILY_METRICS, range);
  if (daily.isErr()) return err(daily.error);

  const { views = null, quotes = null, clicks = null } = daily.value;
  const audience = await reader.insights(path, ['followers_count']);
  return audience.map(({ followers_count = null }) =>
    warnings.beside({
      ...NO_ACCOUNT_FIGURES,
      ...engagementsIn(daily.value),
      clicks,
      followers: followers_count,
      // An account's `views` count visits to its profile, so they are not impressions.
      platformMetrics: { profileViews: views, quotes },
    }),
  );
}

function engagementsIn(counts: Counts): Pick<PostFigures, 'likes' | 'comments' | 'shares'> {
  const { likes = null, replies = null, reposts = null } = counts;
  return { likes, comments: replies, shares: reposts };
}
