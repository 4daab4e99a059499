import type { MeasurableChannel } from '#shared/contracts';
import { COMPANY, type Database, given, sql } from '#shared/database';
import { ACCOUNT_DAY_COLUMNS } from '../../collection/accounts/channel-metrics.queries.js';
import type { AccountDay } from '../../collection/accounts/channel-metrics.types.js';
import { publishedWithin } from '../../days.js';
import { figuresFrom, POST_COUNTS } from '../../figures.js';
import { comparePlatforms } from '../compare-platforms.js';
import { readTotals } from '../day-totals.queries.js';
import { POST_COLUMNS, type PostRow } from '../post-results.queries.js';
import type { ReportScope } from '../report-scope.js';
import { type Cell, toCsv } from '#shared/csv';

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

async function* dayRows(db: Database, { channels, from, to }: ReportScope): Batches<typeof DAY> {
  for (const { id, platform, handle } of channels) {
    const days = await db.rows<Readonly<AccountDay>>(sql`
      select ${ACCOUNT_DAY_COLUMNS} from analytics.account_day as day
      where company_id = ${COMPANY} and channel_id = ${id} and date between ${from} and ${to}
      order by date`);
    yield days.map((day) => ({ ...day, channelId: id, platform, handle }));
  }
}

async function* postRows(db: Database, scope: ReportScope): Batches<typeof POST> {
  for (const channel of scope.channels) {
    const { platform, handle } = channel;
    let last: PostRow | undefined;
    do {
      const posts = await postsAfter(db, scope, channel, last);
      yield posts.map((post) => ({ ...post, platform, handle }));
      last = posts[BATCH_SIZE - 1];
    } while (last);
  }
}

function postsAfter(
  db: Database,
  scope: ReportScope,
  channel: MeasurableChannel,
  last: PostRow | undefined,
): Promise<PostRow[]> {
  return db.rows(sql`
    select ${POST_COLUMNS} from analytics.post
    where company_id = ${COMPANY} and channel_id = ${channel.id} and ${publishedWithin(scope)}
      ${given(last, ({ publishedAt, externalId }) => sql`and published_at >= ${publishedAt} and (published_at, external_id) > (${publishedAt}, ${externalId})`)}
    order by published_at, external_id limit ${BATCH_SIZE}`);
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
