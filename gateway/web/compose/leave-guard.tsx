import { Button, Group, Modal, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useBeforeUnload, useBlocker } from 'react-router';

/** Asks before unsaved work is left behind. */
export function LeaveGuard({ hasUnsavedWork }: { hasUnsavedWork: () => boolean }): ReactNode {
  const blocker = useBlocker(hasUnsavedWork);
  useBeforeUnload((event) => {
    if (hasUnsavedWork()) event.preventDefault();
  });
  return (
    <Modal
      opened={blocker.state === 'blocked'}
      onClose={() => blocker.reset?.()}
      title="Leave without saving?"
      size="md"
    >
      <Text size="sm">What you changed here will be lost.</Text>
      <Group justify="end" gap="xs" mt="md">
        <Button variant="default" data-autofocus onClick={blocker.reset}>
          Keep writing
        </Button>
        <Button color="red" onClick={blocker.proceed}>
          Leave
        </Button>
      </Group>
    </Modal>
  );
}
