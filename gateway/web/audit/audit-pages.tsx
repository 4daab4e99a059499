import { NumberInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { AuditSettingsDocument, UpdateAuditSettingsDocument } from '../api/generated.js';
import { useRead } from '../api/use-read.js';
import { useViewer } from '../auth/viewer.js';
import { DialogButton } from '../ui/buttons.js';
import { Form } from '../ui/form.js';
import { Page } from '../ui/layout.js';
import { Loaded } from '../ui/states.js';
import { useAction } from '../ui/use-action.js';
import { AuditTable } from './audit-table.js';

export function CompanyAuditLog(): ReactNode {
  return <AuditTable companyId={useViewer().company?.id} />;
}

export function AuditLogPage(): ReactNode {
  const settings = useRead(AuditSettingsDocument, {});
  return (
    <Page
      title="Audit log"
      description={`Every change and sign-in${settings.value ? ` of the last ${settings.value.retentionDays} days` : ''}.`}
      actions={
        <DialogButton label="Retention" size="sm">
          {(close) => (
            <Loaded read={settings}>
              {({ retentionDays }) => (
                <RetentionForm retentionDays={retentionDays} onDone={close} />
              )}
            </Loaded>
          )}
        </DialogButton>
      }
    >
      <AuditTable />
    </Page>
  );
}

function RetentionForm({
  retentionDays,
  onDone,
}: {
  retentionDays: number;
  onDone: () => void;
}): ReactNode {
  const form = useForm({ initialValues: { retentionDays } });
  const update = useAction(UpdateAuditSettingsDocument, { form, done: 'Retention saved', onDone });
  return (
    <Form form={form} submitLabel="Save" onSubmit={(input) => update.run({ input })}>
      <NumberInput
        label="Days to keep entries"
        description="30 to 365. Older entries are deleted once a day."
        required
        data-autofocus
        {...form.getInputProps('retentionDays')}
      />
    </Form>
  );
}
