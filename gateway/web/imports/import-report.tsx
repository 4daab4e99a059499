import { Group, Switch, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useParams } from 'react-router';
import {
  PostImportDocument,
  type PostImportFragment,
  PostImportRowsDocument,
  type PostImportRowStatus,
} from '../api/generated.js';
import { useNestedPages } from '../api/use-pages.js';
import { useRead } from '../api/use-read.js';
import { PostLink } from '../posts/post-link.js';
import { DataTable } from '../ui/data-table.js';
import { countOf, formatNumber } from '../ui/format.js';
import { Page, Panel } from '../ui/layout.js';
import { Empty, Loaded, Paged } from '../ui/states.js';
import { Note, type Status, StatusBadge, Time, UserText } from '../ui/text.js';

const POLL_MS = 1000;

const ROW_STATUSES = {
  READY: { label: 'Ready', color: 'indigo', count: 'ready' },
  IMPORTED: { label: 'Imported', color: 'teal', count: 'imported' },
  ALREADY_IMPORTED: { label: 'Imported before', color: 'gray', count: 'alreadyImported' },
  REFUSED: { label: 'Refused', color: 'red', count: 'refused' },
} as const satisfies Record<PostImportRowStatus, Status & { count: string }>;

export function ImportReportPage(): ReactNode {
  const { id = '' } = useParams();
  const read = useRead(
    PostImportDocument,
    { id },
    { pollMs: POLL_MS, pollWhile: ({ isDone }) => !isDone },
  );
  return (
    <Page title="Import" description={read.value && <Time at={read.value.createdAt} />}>
      <Loaded read={read}>
        {(report) => (
          // The key changes when the job ends, which makes the report read its rows again.
          <ImportReport
            key={String(report.isDone)}
            report={report}
            title={report.isDryRun ? 'Dry run' : report.isDone ? 'Finished' : 'Creating posts…'}
          />
        )}
      </Loaded>
    </Page>
  );
}

export function ImportCounts({ report: { counts } }: { report: PostImportFragment }): ReactNode {
  return (
    <Group gap={6}>
      {Object.values(ROW_STATUSES)
        .filter(({ count }) => counts[count] > 0)
        .map(({ label, color, count }) => (
          <StatusBadge
            key={count}
            color={color}
            label={`${formatNumber(counts[count])} ${label.toLowerCase()}`}
          />
        ))}
    </Group>
  );
}

export function ImportReport({
  title,
  report,
  actions,
}: {
  title: string;
  report: PostImportFragment;
  actions?: ReactNode;
}): ReactNode {
  const { id, rowCount, readAs, ignoredColumns, counts } = report;
  const [status, setStatus] = useState<'REFUSED' | null>(null);
  const pages = useNestedPages(PostImportRowsDocument, { id, status }, ({ rows }) => rows);
  const ignored =
    ignoredColumns.length > 0 ? ` Columns left out: ${ignoredColumns.join(', ')}.` : '';
  return (
    <Panel
      title={title}
      description={`${countOf(rowCount, 'row')}, read as ${readAs}.${ignored}`}
      actions={actions}
    >
      <Group justify="space-between" role="status">
        <ImportCounts report={report} />
        {counts.refused > 0 && (
          <Switch
            label="Only refused rows"
            checked={status !== null}
            onChange={({ target }) => setStatus(target.checked ? 'REFUSED' : null)}
          />
        )}
      </Group>
      <Paged pages={pages} empty={<Empty title="No rows" />}>
        {(rows) => (
          <DataTable
            rows={rows}
            columns={{
              Text: ({ text, post, mediaUrls, issues }) => (
                <div>
                  {post ? (
                    <PostLink post={{ id: post.id, text }} />
                  ) : (
                    <UserText lineClamp={2}>{text}</UserText>
                  )}
                  {mediaUrls.length > 0 && <Note>With {countOf(mediaUrls.length, 'file')}</Note>}
                  {issues.map(({ message }, index) => (
                    <Text key={index} size="xs" c="red">
                      {message}
                    </Text>
                  ))}
                </div>
              ),
              Row: ({ row }) => row,
              Time: ({ scheduledAt }) => scheduledAt && <Time at={scheduledAt} />,
              Status: (row) => <StatusBadge {...ROW_STATUSES[row.status]} />,
            }}
          />
        )}
      </Paged>
    </Panel>
  );
}
