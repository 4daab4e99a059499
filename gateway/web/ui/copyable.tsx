import { Button, CopyButton, Group, Stack, Text, TextInput } from '@mantine/core';
import { modals } from '@mantine/modals';
import type { ReactNode } from 'react';

export function Copyable({ label, value }: { label: string; value: string }): ReactNode {
  return (
    <Group align="end" gap="xs" wrap="nowrap">
      <TextInput
        label={label}
        value={value}
        readOnly
        flex={1}
        onFocus={(event) => event.target.select()}
      />
      {/* A page served over plain HTTP has no clipboard. */}
      {isSecureContext && (
        <CopyButton value={value}>
          {({ copied, copy }) => (
            <Button variant="default" onClick={copy}>
              {copied ? 'Copied' : 'Copy'}
            </Button>
          )}
        </CopyButton>
      )}
    </Group>
  );
}

/** Shows a secret that the API gives only once. A stray click does not close it. */
export function showOnce(secret: {
  title: string;
  label: string;
  value: string;
  advice: string;
}): void {
  modals.open({
    title: secret.title,
    closeOnClickOutside: false,
    children: (
      <Stack>
        <Text size="sm">{secret.advice} It is shown only this once.</Text>
        <Copyable label={secret.label} value={secret.value} />
        <Group justify="end">
          <Button onClick={() => modals.closeAll()}>Done</Button>
        </Group>
      </Stack>
    ),
  });
}
