import { Alert, Button, Group, Skeleton, Stack, Text, ThemeIcon } from '@mantine/core';
import { type Icon, IconAlertTriangle, IconInbox, IconSearchOff } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { FallbackProps } from 'react-error-boundary';
import type { DisplayError } from '../api/outcome.js';
import type { Pages } from '../api/use-pages.js';
import type { Read } from '../api/use-read.js';

export function Loading(): ReactNode {
  return (
    <Stack role="status" aria-label="Loading" aria-busy gap="sm" py="xs">
      <Skeleton height={16} width="40%" />
      <Skeleton height={16} />
      <Skeleton height={16} width="75%" />
    </Stack>
  );
}

interface EmptyProps {
  icon?: Icon;
  title: string;
  children?: ReactNode;
  action?: ReactNode;
}

export function Empty({
  icon: Symbol = IconInbox,
  title,
  children,
  action,
}: EmptyProps): ReactNode {
  return (
    <Stack align="center" ta="center" gap={6} py="xl">
      <ThemeIcon variant="light" color="gray" size={44} radius="xl">
        <Symbol size={22} aria-hidden />
      </ThemeIcon>
      <Text fw={600}>{title}</Text>
      {children && (
        <Text c="dimmed" size="sm" maw="28rem">
          {children}
        </Text>
      )}
      {action && <Group mt="xs">{action}</Group>}
    </Stack>
  );
}

export function Failed({ error, retry }: { error: DisplayError; retry?: () => void }): ReactNode {
  return (
    <Alert color="red" icon={<IconAlertTriangle aria-hidden />}>
      <Group justify="space-between" gap="xs">
        <div>
          {error.message}
          {error.requestId && <Text size="xs">Request {error.requestId}</Text>}
        </div>
        {retry && (
          <Button variant="default" size="xs" onClick={retry}>
            Try again
          </Button>
        )}
      </Group>
    </Alert>
  );
}

export function Crashed({ resetErrorBoundary }: FallbackProps): ReactNode {
  const error = { message: 'This part of the page could not be shown.', issues: [] };
  return <Failed error={error} retry={resetErrorBoundary} />;
}

interface LoadedProps<Value> {
  read: Read<Value>;
  children: (value: Value) => ReactNode;
}

/** Shows a query's value, or else that it is loading, has failed or found nothing. */
export function Loaded<Value>({ read, children }: LoadedProps<Value>): ReactNode {
  const { value, error, isLoading, reload } = read;
  if (value === undefined && !error) {
    if (isLoading) return <Loading />;
    return (
      <Empty icon={IconSearchOff} title="Not found">
        It may have been deleted, or belong to another of your companies.
      </Empty>
    );
  }
  return (
    <>
      {error && <Failed error={error} retry={reload} />}
      {value !== undefined && children(value)}
    </>
  );
}

interface PagedProps<Node> {
  pages: Pages<Node>;
  empty: ReactNode;
  children: (nodes: Node[]) => ReactNode;
}

export function Paged<Node>({ pages, empty, children }: PagedProps<Node>): ReactNode {
  const { number, previous, next } = pages;
  return (
    <>
      <Loaded read={pages}>{({ nodes }) => (nodes.length > 0 ? children(nodes) : empty)}</Loaded>
      {(previous ?? next) && (
        <Group justify="end" gap="xs">
          <Text size="sm" c="dimmed" aria-live="polite">
            Page {number}
          </Text>
          <Button variant="default" size="xs" disabled={!previous} onClick={previous}>
            Previous
          </Button>
          <Button variant="default" size="xs" disabled={!next} onClick={next}>
            Next
          </Button>
        </Group>
      )}
    </>
  );
}
