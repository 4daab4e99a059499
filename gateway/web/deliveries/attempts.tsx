import { Stack, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { type DeliveryAttemptOutcome, DeliveryAttemptsDocument } from '../api/generated.js';
import { useRead } from '../api/use-read.js';
import { DialogButton } from '../ui/buttons.js';
import { DataTable } from '../ui/data-table.js';
import { Empty, Loaded } from '../ui/states.js';
import { Named, StatusBadge, Time, UserText } from '../ui/text.js';

const OUTCOMES: Record<DeliveryAttemptOutcome, string> = {
  PUBLISHED: 'Published',
  REFUSED: 'Not posted',
  UNKNOWN: 'No answer',
  FOUND: 'Looked, and found it',
  ABSENT: 'Looked, and did not find it',
  LOOK_UP_FAILED: 'Could not look for it',
};

export function AttemptsButton({
  deliveryId,
  label = 'Attempts',
}: {
  deliveryId: string;
  label?: string;
}): ReactNode {
  return (
    <DialogButton label={label} title="Attempts" isDrawer>
      {() => <Attempts id={deliveryId} />}
    </DialogButton>
  );
}

function Attempts({ id }: { id: string }): ReactNode {
  return (
    <Loaded read={useRead(DeliveryAttemptsDocument, { id })}>
      {({ attempts, steps }) =>
        attempts.length === 0 ? (
          <Empty title="Nothing has been sent" />
        ) : (
          <Stack>
            <DataTable
              rows={attempts}
              columns={{
                Outcome: ({ outcome, failure }) => (
                  <Named name={OUTCOMES[outcome]} note={failure?.message} />
                ),
                Part: steps.length > 1 && (({ step }) => step + 1),
                Time: ({ at }) => <Time at={at} />,
              }}
            />
            <Title order={3}>As sent</Title>
            <DataTable
              rows={steps}
              columns={{
                Text: ({ text }) => <UserText>{text}</UserText>,
                State: ({ isPublished }) =>
                  isPublished && <StatusBadge label="Published" color="teal" />,
              }}
            />
          </Stack>
        )
      }
    </Loaded>
  );
}
