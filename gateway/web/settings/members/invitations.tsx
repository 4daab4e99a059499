import { TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconMail } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import {
  InvitationsDocument,
  InviteMemberDocument,
  type InviteMemberInput,
  RevokeInvitationDocument,
} from '../../api/generated.js';
import { usePages } from '../../api/use-pages.js';
import { ActionButton, ADD, DANGER, DialogButton } from '../../ui/buttons.js';
import { showOnce } from '../../ui/copyable.js';
import { DataTable } from '../../ui/data-table.js';
import { Form } from '../../ui/form.js';
import { inWords } from '../../ui/format.js';
import { Panel } from '../../ui/layout.js';
import { Empty, Paged } from '../../ui/states.js';
import { Named, Time } from '../../ui/text.js';
import { useAction } from '../../ui/use-action.js';
import { RoleChoice } from './role-choice.js';

export function Invitations(): ReactNode {
  const invitations = usePages(InvitationsDocument, {});
  return (
    <Panel
      title="Invitations"
      actions={
        <DialogButton {...ADD} label="Invite a member">
          {(close) => <InvitationForm onDone={close} />}
        </DialogButton>
      }
    >
      <Paged pages={invitations} empty={<Empty icon={IconMail} title="No open invitations" />}>
        {(rows) => (
          <DataTable
            rows={rows}
            columns={{
              Email: ({ email }) => <Named name={email} />,
              Role: ({ role }) => inWords(role),
              Expires: ({ expiresAt }) => <Time at={expiresAt} />,
            }}
            actions={({ id }) => (
              <ActionButton
                {...DANGER}
                mutation={RevokeInvitationDocument}
                variables={{ id }}
                done="Invitation revoked"
              >
                Revoke
              </ActionButton>
            )}
          />
        )}
      </Paged>
    </Panel>
  );
}

function InvitationForm({ onDone }: { onDone: () => void }): ReactNode {
  const form = useForm<InviteMemberInput>({ initialValues: { email: '', role: 'EDITOR' } });
  const invite = useAction(InviteMemberDocument, {
    form,
    onDone({ url }) {
      onDone();
      showOnce({
        title: 'Invitation made',
        label: 'Invitation link',
        value: url,
        advice: 'Pass this link on. It works once, for 7 days.',
      });
    },
  });
  return (
    <Form form={form} submitLabel="Invite" onSubmit={(input) => invite.run({ input })}>
      <TextInput
        label="Email"
        inputMode="email"
        required
        data-autofocus
        {...form.getInputProps('email')}
      />
      <RoleChoice {...form.getInputProps('role')} />
    </Form>
  );
}
