import { Box, Group, Paper, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { Fragment, type ReactNode, useId } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import { Crashed } from './states.js';
import classes from './ui.module.css';

interface SectionProps {
  title: string;
  description?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

export function Page({ title, description, actions, children }: SectionProps): ReactNode {
  useDocumentTitle(`${title} · Crier`);
  return (
    <Stack>
      <Heading description={description} actions={actions}>
        <Title order={1}>{title}</Title>
      </Heading>
      {children}
    </Stack>
  );
}

/** One part of a page. Whatever goes wrong inside it leaves the others working. */
export function Panel({ title, description, actions, children }: Partial<SectionProps>): ReactNode {
  const titleId = useId();
  return (
    <Paper component="section" aria-labelledby={title && titleId} withBorder p="md" miw={0}>
      <Stack>
        {title && (
          <Heading description={description} actions={actions}>
            <Title order={2} id={titleId}>
              {title}
            </Title>
          </Heading>
        )}
        <ErrorBoundary FallbackComponent={Crashed}>{children}</ErrorBoundary>
      </Stack>
    </Paper>
  );
}

function Heading({ description, actions, children }: Omit<SectionProps, 'title'>): ReactNode {
  return (
    <Group justify="space-between" gap="sm">
      <Box flex={description ? '1 1 14rem' : 'auto'} miw={0}>
        {children}
        {description && (
          <Text c="dimmed" size="sm">
            {description}
          </Text>
        )}
      </Box>
      {actions && <Group gap="xs">{actions}</Group>}
    </Group>
  );
}

interface GridProps {
  /** The narrowest that a column gets, in rem. */
  min?: number;
  children: ReactNode;
}

/** Puts its children side by side where there is room, and stretches them to fill the row. */
export function Columns({ min = 12, children }: GridProps): ReactNode {
  return (
    <Box className={classes.columns} style={{ '--column': `${min}rem` }}>
      {children}
    </Box>
  );
}

/** Like Columns, but a few items do not stretch to fill the row. */
export function Cards({ min = 18, children }: GridProps): ReactNode {
  return (
    <Box className={classes.cards} style={{ '--column': `${min}rem` }}>
      {children}
    </Box>
  );
}

/** A main column, and a narrower one beside or under it. */
export function Split({ children }: { children: ReactNode }): ReactNode {
  return <div className={classes.split}>{children}</div>;
}

/** Names and their values. Those without a value are left out. */
export function Facts({ facts }: { facts: Record<string, ReactNode> }): ReactNode {
  const known = Object.entries(facts).filter(([, value]) => value != null && value !== false);
  return (
    <dl className={classes.facts}>
      {known.map(([name, value]) => (
        <Fragment key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </Fragment>
      ))}
    </dl>
  );
}
