import { Group, NativeSelect } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { type PostMetric, type ReportInput, TopPostsDocument } from '../api/generated.js';
import { useNestedPages } from '../api/use-pages.js';
import { ChannelIcons } from '../channels/platforms.js';
import { PostLink } from '../posts/post-link.js';
import { DataTable } from '../ui/data-table.js';
import { formatNumber, formatPercent, optionsOf } from '../ui/format.js';
import { Panel } from '../ui/layout.js';
import { Empty, Paged } from '../ui/states.js';
import { Note, Time, UserText } from '../ui/text.js';

const RANKINGS = {
  ENGAGEMENTS: 'By engagements',
  IMPRESSIONS: 'By impressions',
  ENGAGEMENT_RATE: 'By rate',
};

export function TopPosts({ input }: { input: ReportInput }): ReactNode {
  const [by, setBy] = useState<PostMetric>('ENGAGEMENTS');
  const pages = useNestedPages(TopPostsDocument, { input, by }, ({ topPosts }) => topPosts, {
    keepPrevious: true,
  });
  return (
    <Panel
      title="Top posts"
      actions={
        <NativeSelect
          aria-label="Ranking"
          size="xs"
          data={optionsOf(RANKINGS)}
          value={by}
          onChange={({ target }) => setBy(target.value as PostMetric)}
        />
      }
    >
      <Paged pages={pages} empty={<Empty title="No posts in these days" />}>
        {(rows) => (
          <DataTable
            rows={rows}
            numeric={['Impressions', 'Engagements', 'Rate']}
            columns={{
              Post: ({ channel, post, excerpt, externalId, publishedAt }) => (
                <Group gap="xs" wrap="nowrap">
                  <ChannelIcons channels={[channel]} />
                  <div>
                    {post ? (
                      <PostLink post={{ id: post.id, text: excerpt ?? '' }} />
                    ) : (
                      <UserText lineClamp={2}>{excerpt ?? externalId}</UserText>
                    )}
                    <Note>
                      <Time at={publishedAt} />
                    </Note>
                  </div>
                </Group>
              ),
              Impressions: ({ metrics }) => formatNumber(metrics.impressions),
              Engagements: ({ metrics }) => formatNumber(metrics.engagements),
              Rate: ({ metrics }) => formatPercent(metrics.engagementRate),
            }}
          />
        )}
      </Paged>
    </Panel>
  );
}
