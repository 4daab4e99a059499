import { Checkbox, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { UploadManifestDocument } from '../../api/generated.js';
import { useCan } from '../../auth/viewer.js';
import { FileField } from '../../ui/file-field.js';
import { Form } from '../../ui/form.js';
import { parseJson } from '../../ui/parse-json.js';
import { useAction } from '../../ui/use-action.js';

/** The gateway accepts at most this much in one request. */
const MAX_BYTES = 2 * 1024 * 1024;

export function ManifestForm({ onDone }: { onDone: () => void }): ReactNode {
  const isOperator = useCan('OPERATOR');
  const form = useForm({
    initialValues: { clientName: '', manifest: null as File | null, isGlobal: false },
    validate: {
      manifest: (file) => file && file.size > MAX_BYTES && 'A manifest holds at most 2 MB.',
    },
  });
  const upload = useAction(UploadManifestDocument, { form, done: 'Manifest uploaded', onDone });

  async function save(values: typeof form.values): Promise<void> {
    const manifest = parseJson((await values.manifest?.text()) ?? '');
    if (manifest == null) form.setFieldError('manifest', 'This file is not JSON.');
    else await upload.run({ input: { ...values, manifest } });
  }

  return (
    <Form form={form} submitLabel="Upload" onSubmit={save}>
      <TextInput
        label="Client name"
        required
        data-autofocus
        {...form.getInputProps('clientName')}
      />
      <FileField
        label="Manifest"
        description="Apollo's format, or a flat map from id to text."
        accept=".json"
        {...form.getInputProps('manifest')}
      />
      {isOperator && (
        <Checkbox
          label="Serve every company"
          {...form.getInputProps('isGlobal', { type: 'checkbox' })}
        />
      )}
    </Form>
  );
}
