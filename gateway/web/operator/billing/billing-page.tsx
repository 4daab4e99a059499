import { Switch, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import {
  type BillingFragment,
  BillingSettingsDocument,
  UpdateBillingSettingsDocument,
} from '../../api/generated.js';
import { useRead } from '../../api/use-read.js';
import { ActionButton, DANGER } from '../../ui/buttons.js';
import { Copyable } from '../../ui/copyable.js';
import { Form, orNull } from '../../ui/form.js';
import { Page, Panel, Split } from '../../ui/layout.js';
import { Loaded } from '../../ui/states.js';
import { StatusBadge } from '../../ui/text.js';
import { useAction } from '../../ui/use-action.js';

export function BillingPage(): ReactNode {
  const settings = useRead(BillingSettingsDocument, {}, { fresh: true });
  return (
    <Page
      title="Billing"
      description="Lemon Squeezy's subscription webhooks move companies between packages."
    >
      <Loaded read={settings}>
        {(billing) => (
          <Split>
            <Panel
              title="Provider"
              actions={
                billing.isConfigured ? (
                  <StatusBadge label="On" color="teal" />
                ) : (
                  <StatusBadge label="Off" color="gray" />
                )
              }
            >
              <BillingForm billing={billing} />
            </Panel>
            <Panel
              title="Webhook"
              description="Give this address to the provider, and give each package its variant id."
            >
              <Copyable label="Address" value={billing.webhookUrl} />
            </Panel>
          </Split>
        )}
      </Loaded>
    </Page>
  );
}

function BillingForm({ billing }: { billing: BillingFragment }): ReactNode {
  const form = useForm({
    initialValues: {
      signingSecret: '',
      storeId: billing.storeId ?? '',
      acceptsTestMode: billing.acceptsTestMode,
    },
  });
  const update = useAction(UpdateBillingSettingsDocument, {
    form,
    done: 'Billing settings saved',
    onDone: () => form.setFieldValue('signingSecret', ''),
  });
  return (
    <Form
      form={form}
      submitLabel="Save"
      onSubmit={({ signingSecret, storeId, acceptsTestMode }) =>
        update.run({
          input: {
            signingSecret: signingSecret || undefined,
            storeId: orNull(storeId),
            acceptsTestMode,
          },
        })
      }
      secondary={
        billing.isConfigured && (
          <ActionButton
            {...DANGER}
            size="sm"
            mutation={UpdateBillingSettingsDocument}
            variables={{ input: { signingSecret: null } }}
            confirm={{
              question: 'Turn billing off?',
              consequence: 'The signing secret is forgotten. Companies keep their packages.',
            }}
          >
            Turn off
          </ActionButton>
        )
      }
    >
      <TextInput
        label="Signing secret"
        type="password"
        autoComplete="new-password"
        description={
          billing.isConfigured
            ? 'One is set. Leave empty to keep it.'
            : '16 to 256 characters. Setting it turns billing on.'
        }
        {...form.getInputProps('signingSecret')}
      />
      <TextInput
        label="Store id"
        description="If set, other stores are ignored."
        {...form.getInputProps('storeId')}
      />
      <Switch
        label="Test-mode subscriptions move companies too"
        {...form.getInputProps('acceptsTestMode', { type: 'checkbox' })}
      />
    </Form>
  );
}
