import { Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { type ReactNode, useState } from 'react';
import { RequestPasswordResetDocument, SignInOptionsDocument } from '../api/generated.js';
import { useRead } from '../api/use-read.js';
import { Form } from '../ui/form.js';
import { Loaded } from '../ui/states.js';
import { useAction } from '../ui/use-action.js';
import { AuthCard, EmailInput } from './auth-card.js';

export function ForgotPasswordPage(): ReactNode {
  const options = useRead(SignInOptionsDocument, {});
  return (
    <AuthCard title="Reset your password">
      <Loaded read={options}>
        {({ isEmailSetUp }) =>
          isEmailSetUp ? (
            <ResetRequest />
          ) : (
            <Text size="sm">This Crier sends no email. Ask its operator for a reset link.</Text>
          )
        }
      </Loaded>
    </AuthCard>
  );
}

function ResetRequest(): ReactNode {
  const form = useForm({ initialValues: { email: '' } });
  const request = useAction(RequestPasswordResetDocument, { form, skipReload: true });
  const [sent, setSent] = useState<{ email: string } | null>(null);
  if (sent) {
    return (
      <Text size="sm" role="status">
        If {sent.email} has an account, a link is on its way. It works for an hour.
      </Text>
    );
  }
  return (
    <Form
      form={form}
      submitLabel="Send a link"
      isWide
      onSubmit={(values) => request.run(values).then(setSent)}
    >
      <EmailInput autoFocus {...form.getInputProps('email')} />
    </Form>
  );
}
