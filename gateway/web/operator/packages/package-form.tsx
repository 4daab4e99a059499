import { Group, NativeSelect, Switch, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import {
  CreatePackageDocument,
  type PackageDetailsFragment,
  UpdatePackageDocument,
} from '../../api/generated.js';
import { LimitInput } from '../../package-usage/grant.js';
import { DateTimeInput } from '../../ui/date-inputs.js';
import { Form, orNull } from '../../ui/form.js';
import { optionsOf } from '../../ui/format.js';
import { Columns } from '../../ui/layout.js';
import { fromLocalInput, toLocalInput } from '../../ui/local-time.js';
import { useAction } from '../../ui/use-action.js';

export function PackageForm({
  stored,
  onDone,
}: {
  stored?: PackageDetailsFragment;
  onDone: () => void;
}): ReactNode {
  const form = useForm({
    initialValues: {
      name: stored?.name ?? '',
      description: stored?.description ?? '',
      price: stored?.price ?? '0.00',
      currency: stored?.currency ?? 'USD',
      interval: stored?.interval ?? 'MONTH',
      salePrice: stored?.salePrice ?? '',
      saleStartsAt: toLocalInput(stored?.saleStartsAt),
      saleEndsAt: toLocalInput(stored?.saleEndsAt),
      maxUsers: stored?.maxUsers ?? 1,
      maxAiPosts: stored?.maxAiPosts ?? 50,
      displayFeatures: stored?.displayFeatures.join('\n') ?? '',
      variantId: stored?.variantId ?? '',
      isActive: stored?.isActive ?? true,
      isPopular: stored?.isPopular ?? false,
    },
  });
  const options = { form, done: 'Package saved', onDone };
  const create = useAction(CreatePackageDocument, options);
  const update = useAction(UpdatePackageDocument, options);
  const isOnSale = form.values.salePrice !== '';

  function save(values: typeof form.values): Promise<unknown> {
    const input = {
      ...values,
      description: orNull(values.description),
      salePrice: orNull(values.salePrice),
      saleStartsAt: isOnSale ? fromLocalInput(values.saleStartsAt) : null,
      saleEndsAt: isOnSale ? fromLocalInput(values.saleEndsAt) : null,
      displayFeatures: values.displayFeatures.split('\n').filter((line) => line.trim()),
      variantId: orNull(values.variantId),
    };
    return stored ? update.run({ id: stored.id, input }) : create.run({ input });
  }

  return (
    <Form form={form} submitLabel="Save package" onSubmit={save}>
      <TextInput label="Name" required data-autofocus {...form.getInputProps('name')} />
      <Textarea label="Description" {...form.getInputProps('description')} />
      <Columns min={7}>
        <TextInput label="Price" inputMode="decimal" required {...form.getInputProps('price')} />
        <TextInput label="Currency" required {...form.getInputProps('currency')} />
        <NativeSelect
          label="Billed"
          data={optionsOf({ MONTH: 'Monthly', YEAR: 'Yearly' })}
          {...form.getInputProps('interval')}
        />
        <TextInput
          label="Sale price"
          inputMode="decimal"
          placeholder="No sale"
          {...form.getInputProps('salePrice')}
        />
      </Columns>
      {isOnSale && (
        <Columns>
          <DateTimeInput label="Sale starts" {...form.getInputProps('saleStartsAt')} />
          <DateTimeInput label="Sale ends" {...form.getInputProps('saleEndsAt')} />
        </Columns>
      )}
      <Columns>
        <LimitInput label="Members" {...form.getInputProps('maxUsers')} />
        <LimitInput label="AI drafts a month" {...form.getInputProps('maxAiPosts')} />
      </Columns>
      <Textarea
        label="Lines for the price list"
        description="One to a line. They grant nothing: entitlements do."
        {...form.getInputProps('displayFeatures')}
      />
      <TextInput
        label="Variant id"
        description="The billing provider's id for this package."
        {...form.getInputProps('variantId')}
      />
      <Group>
        <Switch label="On offer" {...form.getInputProps('isActive', { type: 'checkbox' })} />
        <Switch
          label="Mark as popular"
          {...form.getInputProps('isPopular', { type: 'checkbox' })}
        />
      </Group>
    </Form>
  );
}
