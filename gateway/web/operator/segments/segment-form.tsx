import {
  Autocomplete,
  Button,
  Checkbox,
  Fieldset,
  Group,
  NativeSelect,
  Stack,
  TagsInput,
  Textarea,
  TextInput,
} from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import {
  CreateSegmentDocument,
  type RuleOperator,
  type SegmentFragment,
  type SegmentRuleInput,
  UpdateSegmentDocument,
} from '../../api/generated.js';
import { withoutTypename } from '../../api/without-typename.js';
import { COMPANIES, PickMany, USERS } from '../../search-selects/pickers.js';
import { ADD, DANGER, ROW } from '../../ui/buttons.js';
import { Form, type FormState } from '../../ui/form.js';
import { optionsOf } from '../../ui/format.js';
import { Columns } from '../../ui/layout.js';
import { useAction } from '../../ui/use-action.js';

const ATTRIBUTES = ['email', 'tier', 'userId', 'companyId', 'currentTime'];

const OPERATORS: Record<RuleOperator, string> = {
  IN: 'is one of',
  NOT_IN: 'is none of',
  STR_CONTAINS: 'contains',
  STR_STARTS_WITH: 'starts with',
  STR_ENDS_WITH: 'ends with',
  NUM_EQ: 'is the number',
  NUM_GT: 'is above',
  NUM_GTE: 'is at least',
  NUM_LT: 'is below',
  NUM_LTE: 'is at most',
  DATE_AFTER: 'is after',
  DATE_BEFORE: 'is before',
  SEMVER_EQ: 'is the version',
  SEMVER_GT: 'is a version above',
  SEMVER_GTE: 'is at least the version',
  SEMVER_LT: 'is a version below',
  SEMVER_LTE: 'is at most the version',
};

const NEW_RULE: SegmentRuleInput = {
  attribute: 'email',
  operator: 'STR_ENDS_WITH',
  values: [],
  inverted: false,
  caseInsensitive: false,
};

interface Values extends Omit<SegmentFragment, '__typename' | 'id' | 'isActive' | 'rules'> {
  description: string;
  rules: SegmentRuleInput[];
}

export function SegmentForm({
  stored,
  onDone,
}: {
  stored?: SegmentFragment;
  onDone: () => void;
}): ReactNode {
  const form = useForm<Values>({
    initialValues: {
      name: stored?.name ?? '',
      description: stored?.description ?? '',
      userIds: stored?.userIds ?? [],
      companyIds: stored?.companyIds ?? [],
      excludeUserIds: stored?.excludeUserIds ?? [],
      excludeCompanyIds: stored?.excludeCompanyIds ?? [],
      ruleOperator: stored?.ruleOperator ?? 'OR',
      rules: stored?.rules.map(withoutTypename) ?? [],
    },
  });
  const options = { form, done: 'Segment saved', onDone };
  const create = useAction(CreateSegmentDocument, options);
  const update = useAction(UpdateSegmentDocument, options);
  const { rules } = form.values;
  return (
    <Form
      form={form}
      submitLabel="Save segment"
      onSubmit={(input) => (stored ? update.run({ id: stored.id, input }) : create.run({ input }))}
    >
      <TextInput label="Name" required data-autofocus {...form.getInputProps('name')} />
      <Textarea label="Description" {...form.getInputProps('description')} />
      <PickMany label="Included users" source={USERS} {...form.getInputProps('userIds')} />
      <PickMany
        label="Included companies"
        source={COMPANIES}
        {...form.getInputProps('companyIds')}
      />
      <PickMany label="Excluded users" source={USERS} {...form.getInputProps('excludeUserIds')} />
      <PickMany
        label="Excluded companies"
        source={COMPANIES}
        {...form.getInputProps('excludeCompanyIds')}
      />
      {rules.map(({ operator }, index) => (
        <RuleFields key={index} form={form} index={index} operator={operator} />
      ))}
      <Group justify="space-between">
        <Button {...ADD} {...ROW} onClick={() => form.insertListItem('rules', NEW_RULE)}>
          Add a rule
        </Button>
        {rules.length > 1 && (
          <NativeSelect
            aria-label="How the rules combine"
            size="xs"
            data={optionsOf({ OR: 'Any rule is enough', AND: 'Every rule must hold' })}
            {...form.getInputProps('ruleOperator')}
          />
        )}
      </Group>
    </Form>
  );
}

interface RuleFieldsProps {
  form: FormState<Values>;
  index: number;
  operator: RuleOperator;
}

function RuleFields({ form, index, operator }: RuleFieldsProps): ReactNode {
  const rule = `rules.${index}`;
  return (
    <Fieldset legend={`Rule ${index + 1}`}>
      <Stack gap="sm">
        <Columns>
          <Autocomplete
            label="Attribute"
            data={ATTRIBUTES}
            filter={({ options }) => options}
            {...form.getInputProps(`${rule}.attribute`)}
          />
          <NativeSelect
            label="Operator"
            data={optionsOf(OPERATORS)}
            {...form.getInputProps(`${rule}.operator`)}
          />
        </Columns>
        <TagsInput
          label="Values"
          placeholder="A value, then Enter"
          {...form.getInputProps(`${rule}.values`)}
        />
        <Group>
          <Checkbox
            label="Invert"
            {...form.getInputProps(`${rule}.inverted`, { type: 'checkbox' })}
          />
          {operator.startsWith('STR_') && (
            <Checkbox
              label="Any letter case"
              {...form.getInputProps(`${rule}.caseInsensitive`, { type: 'checkbox' })}
            />
          )}
          <Button
            {...ROW}
            {...DANGER}
            ms="auto"
            onClick={() => form.removeListItem('rules', index)}
          >
            Remove rule
          </Button>
        </Group>
      </Stack>
    </Fieldset>
  );
}
