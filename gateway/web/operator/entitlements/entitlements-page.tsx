import { Switch, Table } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import {
  DeletePlanEntitlementDocument,
  type FeatureFragment,
  type PlanCellFragment,
  PlanMatrixDocument,
  SetPlanEntitlementDocument,
} from '../../api/generated.js';
import { useRead } from '../../api/use-read.js';
import { grantInWords, LimitInput } from '../../package-usage/grant.js';
import { ActionButton, ADD, DialogButton } from '../../ui/buttons.js';
import { Form } from '../../ui/form.js';
import { formatLimit } from '../../ui/format.js';
import { Page, Panel } from '../../ui/layout.js';
import { Loaded } from '../../ui/states.js';
import { Named, Note } from '../../ui/text.js';
import { useAction } from '../../ui/use-action.js';
import { FeatureForm } from './feature-form.js';

export function EntitlementsPage(): ReactNode {
  const matrix = useRead(PlanMatrixDocument, {});
  return (
    <Page
      title="Entitlements"
      description="What each package includes. Choose a cell to change it."
      actions={
        <DialogButton {...ADD} label="New feature">
          {(close) => <FeatureForm onDone={close} />}
        </DialogButton>
      }
    >
      <Panel>
        <Loaded read={matrix}>
          {({ packages, rows }) => (
            <Table.ScrollContainer type="native" minWidth={200 + packages.length * 120}>
              <Table verticalSpacing="xs" horizontalSpacing={4} borderColor="var(--line)">
                <Table.Thead>
                  <Table.Tr>
                    <Table.Th scope="col">Feature</Table.Th>
                    {packages.map(({ id, name }) => (
                      <Table.Th key={id} scope="col" ta="center">
                        {name}
                      </Table.Th>
                    ))}
                    <Table.Td />
                  </Table.Tr>
                </Table.Thead>
                <Table.Tbody>
                  {rows.map(({ feature, entitlements }) => (
                    <FeatureRow key={feature.id} feature={feature} cells={entitlements} />
                  ))}
                </Table.Tbody>
              </Table>
            </Table.ScrollContainer>
          )}
        </Loaded>
        <Note>A tinted cell is set for its package. The others follow the feature's default.</Note>
      </Panel>
    </Page>
  );
}

function FeatureRow({
  feature,
  cells,
}: {
  feature: FeatureFragment;
  cells: PlanCellFragment[];
}): ReactNode {
  return (
    <Table.Tr>
      <Table.Th scope="row" fw={400}>
        <Named
          name={feature.name}
          note={[feature.category, feature.id].filter(Boolean).join(' · ')}
        />
      </Table.Th>
      {cells.map((cell) => {
        const title = `${feature.name} in ${cell.package.name}`;
        const grant = grantInWords(feature.type, cell.enabled, cell.limit);
        return (
          <Table.Td key={cell.package.id} ta="center">
            <DialogButton
              label={grant}
              aria-label={`${title}: ${grant}`}
              title={title}
              variant={cell.isSet ? 'light' : 'default'}
              color={cell.enabled ? undefined : 'red'}
              w="6.5rem"
              px={0}
            >
              {(close) => <CellForm feature={feature} cell={cell} onDone={close} />}
            </DialogButton>
          </Table.Td>
        );
      })}
      <Table.Td ta="end">
        <DialogButton label="Edit" title={`Edit ${feature.name}`}>
          {(close) => <FeatureForm stored={feature} onDone={close} />}
        </DialogButton>
      </Table.Td>
    </Table.Tr>
  );
}

interface CellFormProps {
  feature: FeatureFragment;
  cell: PlanCellFragment;
  onDone: () => void;
}

function CellForm({ feature, cell, onDone }: CellFormProps): ReactNode {
  const ids = { featureId: feature.id, packageId: cell.package.id };
  const form = useForm({ initialValues: { enabled: cell.enabled, value: cell.value } });
  const set = useAction(SetPlanEntitlementDocument, { form, done: 'Entitlement saved', onDone });
  const isCapped = cell.enabled && cell.limit !== cell.value;
  return (
    <Form
      form={form}
      submitLabel="Save"
      onSubmit={(grant) => set.run({ input: { ...ids, ...grant } })}
      secondary={
        cell.isSet && (
          <ActionButton
            size="sm"
            mutation={DeletePlanEntitlementDocument}
            variables={ids}
            onDone={onDone}
          >
            Use the default
          </ActionButton>
        )
      }
    >
      <Switch label="Included" {...form.getInputProps('enabled', { type: 'checkbox' })} />
      {feature.type === 'NUMBER' && form.values.enabled && (
        <LimitInput
          label="Limit"
          description={
            isCapped &&
            `The package itself allows ${formatLimit(cell.limit)}, and the tighter limit holds.`
          }
          {...form.getInputProps('value')}
        />
      )}
    </Form>
  );
}
