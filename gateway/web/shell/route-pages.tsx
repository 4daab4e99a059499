import { Button, Container } from '@mantine/core';
import { IconLock, IconMapOff } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link, Navigate, Outlet } from 'react-router';
import { type Right, useCan, useViewer } from '../auth/viewer.js';
import { Page } from '../ui/layout.js';
import { Empty, Failed } from '../ui/states.js';

const WHO_MAY: Record<Right, string> = {
  READ: 'members of a company',
  WRITE: 'editors, reviewers and admins',
  APPROVE: 'reviewers and admins',
  ADMIN: 'admins',
  OPERATOR: 'the operators of this installation',
};

export function Home(): ReactNode {
  const { company, isOperator } = useViewer();
  if (company) return <Navigate to="/calendar" replace />;
  return <Navigate to={isOperator ? '/platform/companies' : '/account'} replace />;
}

export function Needs({ right }: { right: Right }): ReactNode {
  if (useCan(right)) return <Outlet />;
  return (
    <Empty icon={IconLock} title="You cannot open this page">
      It is for {WHO_MAY[right]}.
    </Empty>
  );
}

export function NotFound(): ReactNode {
  return (
    <Page title="Page not found">
      <Empty
        icon={IconMapOff}
        title="Nothing is at this address"
        action={
          <Button component={Link} to="/">
            Go to the start
          </Button>
        }
      />
    </Page>
  );
}

/** This replaces a page that threw, or whose code is gone because Crier was updated. */
export function BrokenPage(): ReactNode {
  const error = { message: 'This page could not be shown.', issues: [] };
  return (
    <Container size="sm" py="xl" w="100%">
      <Failed error={error} retry={() => location.reload()} />
    </Container>
  );
}
