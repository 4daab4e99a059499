import { NativeSelect, Switch } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import {
  DeleteEntitlementOverrideDocument,
  EntitlementOverridesDocument,
  type FeatureFragment,
  FeaturesDocument,
  SetEntitlementOverrideDocument,
} from '../../api/generated.js';
import { useRead } from '../../api/use-read.js';
import { itself, useWholeList } from '../../api/use-whole-list.js';
import { grantInWords, LimitInput } from '../../package-usage/grant.js';
import { ActionButton, DANGER } from '../../ui/buttons.js';
import { DataTable } from '../../ui/data-table.js';
import { DateTimeInput } from '../../ui/date-inputs.js';
import { Form } from '../../ui/form.js';
import { UNLIMITED } from '../../ui/format.js';
import { Columns, Panel } from '../../ui/layout.js';
import { fromLocalInput } from '../../ui/local-time.js';
import { Loaded } from '../../ui/states.js';
import { Time } from '../../ui/text.js';
import { useAction } from '../../ui/use-action.js';

export function Overrides({ companyId }: { companyId: string }): ReactNode {
  const overrides = useRead(EntitlementOverridesDocument, { companyId });
  const features = useWholeList(FeaturesDocument, {}, itself);
  return (
    <Panel
      title="Overrides"
      description="Each replaces what the package gives this company of one feature."
    >
      <Loaded read={overrides}>
        {(rows) =>
          rows.length > 0 && (
            <DataTable
              rows={rows}
              columns={{
                Feature: ({ feature }) => feature.name,
                Gives: ({ feature, enabled, value }) => grantInWords(feature.type, enabled, value),
                Expires: ({ expiresAt }) => (expiresAt ? <Time at={expiresAt} /> : 'Never'),
              }}
              actions={({ feature }) => (
                <ActionButton
                  {...DANGER}
                  mutation={DeleteEntitlementOverrideDocument}
                  variables={{ companyId, featureId: feature.id }}
                  done="Override removed"
                >
                  Remove
                </ActionButton>
              )}
            />
          )
        }
      </Loaded>
      <Loaded read={features}>
        {(all) => <OverrideForm companyId={companyId} features={all} />}
      </Loaded>
    </Panel>
  );
}

function OverrideForm({
  companyId,
  features,
}: {
  companyId: string;
  features: FeatureFragment[];
}): ReactNode {
  const form = useForm({
    initialValues: {
      featureId: features[0]?.id ?? '',
      enabled: true,
      value: UNLIMITED,
      expiresAt: '',
    },
  });
  const set = useAction(SetEntitlementOverrideDocument, {
    form,
    done: 'Override set',
    onDone: form.reset,
  });
  const hasLimit = features.find(({ id }) => id === form.values.featureId)?.type === 'NUMBER';
  return (
    <Form
      form={form}
      submitLabel="Set override"
      onSubmit={(values) =>
        set.run({ input: { ...values, companyId, expiresAt: fromLocalInput(values.expiresAt) } })
      }
    >
      <Columns>
        <NativeSelect
          label="Feature"
          data={features.map(({ id, name }) => ({ value: id, label: name }))}
          {...form.getInputProps('featureId')}
        />
        <DateTimeInput
          label="Expires"
          description="Leave empty for never."
          {...form.getInputProps('expiresAt')}
        />
      </Columns>
      <Switch label="Included" {...form.getInputProps('enabled', { type: 'checkbox' })} />
      {hasLimit && form.values.enabled && (
        <LimitInput label="Limit" {...form.getInputProps('value')} />
      )}
    </Form>
  );
}
