import {
  Group,
  NativeSelect,
  NumberInput,
  Radio,
  Switch,
  TagsInput,
  Textarea,
  TextInput,
} from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import {
  CreateFlagDocument,
  type FlagFragment,
  type FlagStatus,
  type FlagType,
  UpdateFlagDocument,
} from '../../api/generated.js';
import { COMPANIES, PickMany, SEGMENTS } from '../../search-selects/pickers.js';
import { Form, orEmpty, orNull } from '../../ui/form.js';
import { optionsOf } from '../../ui/format.js';
import { Columns } from '../../ui/layout.js';
import { parseJson } from '../../ui/parse-json.js';
import { useAction } from '../../ui/use-action.js';

const STATUSES: Record<FlagStatus, string> = {
  DEVELOPMENT: 'Development',
  ACTIVE: 'Active',
  DEPRECATED: 'Deprecated',
};
const TYPES: Record<FlagType, string> = {
  BOOLEAN: 'On or off',
  STRING: 'Text',
  NUMBER: 'Number',
  JSON: 'JSON object',
};

export function FlagForm({
  stored,
  onDone,
}: {
  stored?: FlagFragment;
  onDone: () => void;
}): ReactNode {
  const form = useForm({
    initialValues: {
      id: stored?.id ?? '',
      name: stored?.name ?? '',
      description: stored?.description ?? '',
      isEnabled: stored?.isEnabled ?? false,
      status: stored?.status ?? 'DEVELOPMENT',
      type: stored?.type ?? 'BOOLEAN',
      defaultValue: textOfValue(stored?.defaultValue),
      audience: stored?.audience ?? 'EVERYONE',
      segmentIds: stored?.segments.map(({ id }) => id) ?? [],
      userOverrides: stored?.userOverrides ?? [],
      companyOverrides: stored?.companyOverrides ?? [],
      rolloutPercent: orEmpty(stored?.rolloutPercent),
    },
    validate: {
      defaultValue: (text, { type }) =>
        valueOfText(text, type) === undefined && `This is not a ${TYPES[type]}.`,
    },
  });
  const options = { form, done: 'Flag saved', onDone };
  const create = useAction(CreateFlagDocument, options);
  const update = useAction(UpdateFlagDocument, options);

  function save({ id, ...values }: typeof form.values): Promise<unknown> {
    const input = {
      ...values,
      description: orNull(values.description),
      defaultValue: valueOfText(values.defaultValue, values.type),
      rolloutPercent: orNull<number>(values.rolloutPercent),
    };
    return stored ? update.run({ id, input }) : create.run({ input: { id, ...input } });
  }

  return (
    <Form form={form} submitLabel="Save flag" onSubmit={save}>
      <Columns>
        <TextInput label="Name" required data-autofocus {...form.getInputProps('name')} />
        <TextInput
          label="Key"
          description="What code asks for. It cannot change."
          required
          readOnly={Boolean(stored)}
          variant={stored && 'filled'}
          {...form.getInputProps('id')}
        />
      </Columns>
      <Textarea label="Description" {...form.getInputProps('description')} />
      <Columns>
        <NativeSelect label="Status" data={optionsOf(STATUSES)} {...form.getInputProps('status')} />
        <NativeSelect label="Type" data={optionsOf(TYPES)} {...form.getInputProps('type')} />
      </Columns>
      {form.values.type !== 'BOOLEAN' && (
        <Textarea
          label="Value"
          description="Served to those who pass."
          minRows={1}
          {...form.getInputProps('defaultValue')}
        />
      )}
      <Switch label="Enabled" {...form.getInputProps('isEnabled', { type: 'checkbox' })} />
      <Radio.Group label="Audience" {...form.getInputProps('audience')}>
        <Group mt="xs">
          <Radio value="EVERYONE" label="Everyone" />
          <Radio value="TARGETED" label="Targeted" />
        </Group>
      </Radio.Group>
      {form.values.audience === 'TARGETED' && (
        <>
          <PickMany
            label="Segments"
            source={SEGMENTS}
            known={stored?.segments.map(({ id, name }) => ({ id, label: name }))}
            {...form.getInputProps('segmentIds')}
          />
          <PickMany
            label="Companies"
            source={COMPANIES}
            {...form.getInputProps('companyOverrides')}
          />
          <TagsInput
            label="Users"
            placeholder="An email address or id, then Enter"
            {...form.getInputProps('userOverrides')}
          />
          <NumberInput
            label="Rollout"
            description="The share of all users that passes too."
            suffix="%"
            {...form.getInputProps('rolloutPercent')}
          />
        </>
      )}
    </Form>
  );
}

function textOfValue(value: unknown): string {
  if (value == null) return '';
  return typeof value === 'string' ? value : JSON.stringify(value, null, 2);
}

/** Returns undefined if the text cannot be read. */
function valueOfText(text: string, type: FlagType): unknown {
  if (type === 'BOOLEAN') return null;
  return type === 'STRING' ? text : parseJson(text);
}
