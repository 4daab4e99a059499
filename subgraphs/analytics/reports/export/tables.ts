import { type Cell, toCsv } from '#shared/csv';
import type { Database } from '#shared/database';
import { readDays } from '../../channel-metrics/index.js';
import { figuresFrom, POST_COUNTS } from '../../figures/index.js';
import { comparePlatforms } from '../compare-platforms.js';
import { readTotals } from '../day-totals.queries.js';
import { type PostRow, readPostBatch } from '../post-results.queries.js';
import type { ReportScope } from '../report-scope.js';

export const EXPORT_TABLES = ['DAYS', 'POSTS', 'TOTALS'] as const;
export type ExportTable = (typeof EXPORT_TABLES)[number];

/** Rows are read in batches, so that an export holds neither much memory nor a connection. */
const BATCH_SIZE = 2000;

const CHANNEL = ['platform', 'handle', 'channelId'] as const;
const ACTIVITY = [
  ...POST_COUNTS,
  'engagements',
  'engagementRate',
  'isSimulated',
  'collectedAt',
] as const;
const DAY = ['date', ...CHANNEL, 'followers', 'followerChange', 'following', ...ACTIVITY] as const;
const POST = [
  'publishedAt',
  ...CHANNEL,
  'externalId',
  'postId',
  'url',
  'contentType',
  'excerpt',
  ...ACTIVITY,
] as const;
const TOTAL_FIGURES = [
  'impressions',
  'reach',
  'engagements',
  'clicks',
  'engagementRate',
  'averageEngagementRate',
  'averageFollowers',
  'followerGrowth',
  'averageDailyGrowth',
  'growthRatePercent',
] as const;
const TOTALS = ['platform', ...TOTAL_FIGURES, 'isSimulated'] as const;

type Batches<Columns extends readonly string[]> = AsyncGenerator<Record<Columns[number], Cell>[]>;

export function csvOf(db: Database, table: ExportTable, scope: ReportScope): AsyncIterable<string> {
  switch (table) {
    case 'DAYS':
      return toCsv(DAY, dayRows(db, scope));
    case 'POSTS':
      return toCsv(POST, postRows(db, scope));
    case 'TOTALS':
      return toCsv(TOTALS, totalRows(db, scope));
  }
}

async function* dayRows(db: Database, scope: ReportScope): Batches<typeof DAY> {
  for (const { id, platform, handle } of scope.channels) {
    const days = await readDays(db, id, scope);
    yield days.map((day) => ({ ...day, channelId: id, platform, handle }));
  }
}

async function* postRows(db: Database, scope: ReportScope): Batches<typeof POST> {
  for (const { id, platform, handle } of scope.channels) {
    let after: PostRow | undefined;
    do {
      const posts = await readPostBatch(db, id, scope, { after, limit: BATCH_SIZE });
      yield posts.map((post) => ({ ...post, platform, handle }));
      after = posts[BATCH_SIZE - 1];
    } while (after);
  }
}

async function* totalRows(db: Database, scope: ReportScope): Batches<typeof TOTALS> {
  const { overall, platforms } = await readTotals(db, scope);
  const isSimulated = platforms.some((platform) => platform.isSimulated);
  const rows = [
    ...comparePlatforms(platforms, overall, 'ENGAGEMENTS'),
    { platform: 'ALL', totals: overall, isSimulated },
  ];
  yield rows.map((row) => ({
    ...figuresFrom(TOTAL_FIGURES, (name) => row.totals[name]),
    platform: row.platform,
    isSimulated: row.isSimulated,
  }));
}
