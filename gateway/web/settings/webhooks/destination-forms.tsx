import { Checkbox, Switch, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import {
  CreateSlackDestinationDocument,
  CreateWebhookDocument,
  type CreateWebhookMutationVariables,
  EventTypesDocument,
  UpdateSlackDestinationDocument,
  UpdateWebhookDocument,
  type UpdateWebhookMutationVariables,
} from '../../api/generated.js';
import { useRead } from '../../api/use-read.js';
import { showOnce } from '../../ui/copyable.js';
import { Form, type FormState } from '../../ui/form.js';
import { Cards } from '../../ui/layout.js';
import { Loaded } from '../../ui/states.js';
import { type Action, useAction } from '../../ui/use-action.js';

/** A webhook, or a Slack destination, whose address is never shown. */
export interface Destination {
  id: string;
  name: string;
  url?: string;
  events: string[];
  disabledReason: string | null;
}

interface Values {
  name: string;
  url: string;
  events: string[];
  isEnabled: boolean;
}

interface DestinationFormProps {
  stored?: Destination;
  onDone: () => void;
}

export function showSigningSecret({ secret }: { secret: string }): void {
  showOnce({
    title: 'Signing secret',
    label: 'Secret',
    value: secret,
    advice: 'Your receiver verifies each request with it.',
  });
}

export function WebhookForm({ stored, onDone }: DestinationFormProps): ReactNode {
  const form = useDestinationForm(stored);
  const update = useAction(UpdateWebhookDocument, { form, done: 'Webhook saved', onDone });
  const create = useAction(CreateWebhookDocument, {
    form,
    onDone(issued) {
      onDone();
      showSigningSecret(issued);
    },
  });
  return <DestinationForm {...{ form, stored, create, update }} />;
}

export function SlackForm({ stored, onDone }: DestinationFormProps): ReactNode {
  const form = useDestinationForm(stored);
  const options = { form, done: 'Slack destination saved', onDone };
  const update = useAction(UpdateSlackDestinationDocument, options);
  const create = useAction(CreateSlackDestinationDocument, options);
  return <DestinationForm {...{ form, stored, create, update }} />;
}

function useDestinationForm(stored: Destination | undefined): FormState<Values> {
  const { name = '', url = '', events = [], disabledReason } = stored ?? {};
  return useForm({ initialValues: { name, url, events, isEnabled: !disabledReason } });
}

interface SharedFormProps {
  form: FormState<Values>;
  stored: Destination | undefined;
  create: Action<CreateWebhookMutationVariables, unknown>;
  update: Action<UpdateWebhookMutationVariables, unknown>;
}

function DestinationForm({ form, stored, create, update }: SharedFormProps): ReactNode {
  const eventTypes = useRead(EventTypesDocument, {});
  const isAddressHidden = stored && stored.url === undefined;
  const save = ({ name, url, events, isEnabled }: Values): Promise<unknown> =>
    stored
      ? update.run({ id: stored.id, input: { name, url: url || undefined, events, isEnabled } })
      : create.run({ input: { name: name || undefined, url, events } });
  return (
    <Form form={form} submitLabel="Save" onSubmit={save}>
      <TextInput
        label="Address"
        placeholder="https://"
        inputMode="url"
        description={isAddressHidden && 'Leave empty to keep the present one.'}
        required={!isAddressHidden}
        data-autofocus
        {...form.getInputProps('url')}
      />
      <TextInput
        label="Name"
        description={!stored && "Leave empty for the address's host."}
        {...form.getInputProps('name')}
      />
      <Loaded read={eventTypes}>
        {(types) => (
          <Checkbox.Group
            label="Events"
            labelProps={{ mb: 'xs' }}
            errorProps={{ mt: 'xs' }}
            {...form.getInputProps('events')}
          >
            <Cards min={13}>
              {types.map((type) => (
                <Checkbox key={type} value={type} label={type} />
              ))}
            </Cards>
          </Checkbox.Group>
        )}
      </Loaded>
      {stored && (
        <Switch label="Send events" {...form.getInputProps('isEnabled', { type: 'checkbox' })} />
      )}
    </Form>
  );
}
