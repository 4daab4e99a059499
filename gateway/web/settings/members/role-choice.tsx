import { Radio, type RadioGroupProps, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Role } from '../../api/generated.js';
import { useViewer } from '../../auth/viewer.js';
import { inWords } from '../../ui/format.js';

const ROLES: Record<Role, string> = {
  VIEWER: 'Reads posts and analytics.',
  EDITOR: 'Also writes and submits posts.',
  REVIEWER: 'Also approves posts.',
  ADMIN: 'Also manages channels, members, keys and settings.',
  OWNER: 'Also manages owners.',
};

export function RoleChoice(props: Omit<RadioGroupProps, 'children'>): ReactNode {
  const isOwner = useViewer().role === 'OWNER';
  return (
    <Radio.Group label="Role" {...props}>
      <Stack gap="sm" mt="xs">
        {Object.entries(ROLES).map(([role, description]) => (
          <Radio
            key={role}
            value={role}
            label={inWords(role)}
            description={description}
            disabled={role === 'OWNER' && !isOwner}
          />
        ))}
      </Stack>
    </Radio.Group>
  );
}
