import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useCan } from '../auth/viewer.js';
import { ADD } from '../ui/buttons.js';

export function NewPostButton({ queueId }: { queueId?: string }): ReactNode {
  const path = queueId ? `/compose?queue=${queueId}` : '/compose';
  return (
    useCan('WRITE') && (
      <Button {...ADD} component={Link} to={path}>
        New post
      </Button>
    )
  );
}
