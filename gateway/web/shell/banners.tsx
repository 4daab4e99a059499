import { Alert, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import {
  PublishingSettingsDocument,
  RequestEmailVerificationDocument,
  ResumePublishingDocument,
} from '../api/generated.js';
import { useRead } from '../api/use-read.js';
import { useCan, useViewer } from '../auth/viewer.js';
import { ActionButton } from '../ui/buttons.js';
import { formatDateTime } from '../ui/format.js';

/** Shows the notices that a user should see on every page. */
export function Banners(): ReactNode {
  const { company, needsEmailVerification } = useViewer();
  const isAdmin = useCan('ADMIN');
  const pausedAt = useRead(PublishingSettingsDocument, {}, { skip: !company }).value?.pausedAt;
  return (
    <>
      {pausedAt && (
        <Alert color="orange" role="status">
          <Group justify="space-between" gap="xs">
            Publishing has been paused since {formatDateTime(pausedAt)}. Nothing goes out.
            {isAdmin && (
              <ActionButton
                mutation={ResumePublishingDocument}
                variables={{}}
                done="Publishing resumed"
              >
                Resume publishing
              </ActionButton>
            )}
          </Group>
        </Alert>
      )}
      {needsEmailVerification && (
        <Alert role="status">
          <Group justify="space-between" gap="xs">
            Verify your email address with the link that was sent to it.
            <ActionButton
              mutation={RequestEmailVerificationDocument}
              variables={{}}
              done="A new link is on its way"
            >
              Send another link
            </ActionButton>
          </Group>
        </Alert>
      )}
    </>
  );
}
