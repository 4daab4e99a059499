import { NativeSelect, Switch, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import {
  CreateFeatureDocument,
  DeleteFeatureDocument,
  type EntitlementType,
  type FeatureFragment,
  UpdateFeatureDocument,
} from '../../api/generated.js';
import { LimitInput } from '../../package-usage/grant.js';
import { ActionButton, DANGER } from '../../ui/buttons.js';
import { Form, orNull } from '../../ui/form.js';
import { optionsOf, UNLIMITED } from '../../ui/format.js';
import { Columns } from '../../ui/layout.js';
import { useAction } from '../../ui/use-action.js';

const TYPES: Record<EntitlementType, string> = {
  BOOLEAN: 'Included or not',
  NUMBER: 'Up to a limit',
};

export function FeatureForm({
  stored,
  onDone,
}: {
  stored?: FeatureFragment;
  onDone: () => void;
}): ReactNode {
  const form = useForm({
    initialValues: {
      id: stored?.id ?? '',
      name: stored?.name ?? '',
      description: stored?.description ?? '',
      category: stored?.category ?? '',
      type: stored?.type ?? 'BOOLEAN',
      defaultEnabled: stored?.defaultEnabled ?? false,
      defaultValue: stored?.defaultValue ?? UNLIMITED,
    },
  });
  const options = { form, done: 'Feature saved', onDone };
  const create = useAction(CreateFeatureDocument, options);
  const update = useAction(UpdateFeatureDocument, options);

  function save({ id, type, ...values }: typeof form.values): Promise<unknown> {
    const input = {
      ...values,
      description: orNull(values.description),
      category: orNull(values.category),
      defaultValue: type === 'NUMBER' ? values.defaultValue : null,
    };
    return stored ? update.run({ id, input }) : create.run({ input: { id, type, ...input } });
  }

  return (
    <Form
      form={form}
      submitLabel="Save feature"
      onSubmit={save}
      secondary={
        stored?.isBuiltIn === false && (
          <ActionButton
            {...DANGER}
            size="sm"
            mutation={DeleteFeatureDocument}
            variables={{ id: stored.id }}
            done="Feature deleted"
            confirm={{
              question: `Delete ${stored.name}?`,
              consequence: 'Its entitlements, overrides and usage go with it.',
            }}
          >
            Delete
          </ActionButton>
        )
      }
    >
      <Columns min={14}>
        <TextInput label="Name" required data-autofocus {...form.getInputProps('name')} />
        <TextInput
          label="Key"
          required
          readOnly={Boolean(stored)}
          variant={stored && 'filled'}
          {...form.getInputProps('id')}
        />
        <TextInput label="Category" {...form.getInputProps('category')} />
        <NativeSelect
          label="Type"
          data={optionsOf(TYPES)}
          disabled={Boolean(stored)}
          {...form.getInputProps('type')}
        />
      </Columns>
      <Textarea label="Description" {...form.getInputProps('description')} />
      <Switch
        label="Included by default"
        {...form.getInputProps('defaultEnabled', { type: 'checkbox' })}
      />
      {form.values.type === 'NUMBER' && (
        <LimitInput label="Default limit" {...form.getInputProps('defaultValue')} />
      )}
    </Form>
  );
}
