import { Anchor, NativeSelect } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconFileImport } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { Link, useNavigate } from 'react-router';
import { uploadFile } from '../api/files.js';
import {
  type DateOrder,
  ImportPostsDocument,
  type ImportPostsInput,
  type PostImportFragment,
  PostImportsDocument,
} from '../api/generated.js';
import { usePages } from '../api/use-pages.js';
import { ChannelChoice } from '../channels/channel-choice.js';
import { useQueues } from '../queues/use-queues.js';
import { ActionButton } from '../ui/buttons.js';
import { DataTable } from '../ui/data-table.js';
import { TimeZoneInput } from '../ui/date-inputs.js';
import { FileField } from '../ui/file-field.js';
import { Form, orNull } from '../ui/form.js';
import { countOf, optionsOf } from '../ui/format.js';
import { Columns, Page, Panel } from '../ui/layout.js';
import { userZone } from '../ui/local-time.js';
import { Empty, Paged } from '../ui/states.js';
import { Time } from '../ui/text.js';
import { useAction } from '../ui/use-action.js';
import { ImportCounts, ImportReport } from './import-report.js';

const DATE_ORDERS = {
  '': 'Tell from the file',
  DAY_FIRST: 'Day first: 31/12',
  MONTH_FIRST: 'Month first: 12/31',
};

interface DryRun {
  input: ImportPostsInput;
  report: PostImportFragment;
}

export function ImportPage(): ReactNode {
  const [dryRun, setDryRun] = useState<DryRun | null>(null);
  const navigate = useNavigate();
  return (
    <Page
      title="Import"
      description="Many posts at once, from a spreadsheet or another tool's export."
    >
      <Panel>
        <ImportForm onChecked={setDryRun} />
      </Panel>
      {dryRun ? (
        <ImportReport
          key={dryRun.report.id}
          title="Dry run: nothing has been created"
          report={dryRun.report}
          actions={
            dryRun.report.counts.ready > 0 && (
              <ActionButton
                variant="filled"
                size="sm"
                mutation={ImportPostsDocument}
                variables={{ input: dryRun.input }}
                onDone={({ id }) => void navigate(`/import/${id}`)}
              >
                {`Import ${countOf(dryRun.report.counts.ready, 'post')}`}
              </ActionButton>
            )
          }
        />
      ) : (
        <EarlierImports />
      )}
    </Page>
  );
}

function ImportForm({ onChecked }: { onChecked: (dryRun: DryRun | null) => void }): ReactNode {
  const queues = useQueues().value ?? [];
  const form = useForm({
    // The file's field is named `fileId`, so that the API's issues about the file appear at it.
    initialValues: {
      fileId: null as File | null,
      channelIds: [] as string[],
      timeZone: userZone(),
      dateOrder: '' as DateOrder | '',
      queueId: '',
    },
    onValuesChange: () => onChecked(null),
  });
  const check = useAction(ImportPostsDocument, { form, skipReload: true });

  async function dryRun({
    fileId: file,
    dateOrder,
    queueId,
    ...values
  }: typeof form.values): Promise<void> {
    if (!file) return;
    const { value: fileId, error } = await uploadFile(file);
    if (error) {
      form.setFieldError('fileId', error.message);
      return;
    }
    const input = {
      ...values,
      fileId,
      dateOrder: orNull<DateOrder>(dateOrder),
      queueId: orNull(queueId),
    };
    const report = await check.run({ input: { ...input, dryRun: true } });
    onChecked(report && { input, report });
  }

  return (
    <Form form={form} submitLabel="Check file" onSubmit={dryRun}>
      <FileField
        label="File"
        accept=".csv,.tsv,.txt,.xlsx"
        description="CSV, TSV or xlsx with a Text column and, if you like, Posting Time and Image URL. Buffer, Publer and Hootsuite layouts work too."
        {...form.getInputProps('fileId')}
      />
      <ChannelChoice {...form.getInputProps('channelIds')} />
      <Columns>
        <TimeZoneInput {...form.getInputProps('timeZone')} />
        <NativeSelect
          label="Dates"
          data={optionsOf(DATE_ORDERS)}
          {...form.getInputProps('dateOrder')}
        />
        <NativeSelect
          label="Rows without a time"
          data={[
            { value: '', label: 'Become drafts' },
            ...queues.map(({ id, name }) => ({ value: id, label: `Go into ${name}` })),
          ]}
          {...form.getInputProps('queueId')}
        />
      </Columns>
    </Form>
  );
}

function EarlierImports(): ReactNode {
  const imports = usePages(PostImportsDocument, {});
  return (
    <Panel title="The last 30 days">
      <Paged pages={imports} empty={<Empty icon={IconFileImport} title="No imports" />}>
        {(rows) => (
          <DataTable
            rows={rows}
            columns={{
              When: ({ id, createdAt }) => (
                <Anchor component={Link} to={`/import/${id}`} size="sm">
                  <Time at={createdAt} />
                </Anchor>
              ),
              Kind: ({ isDryRun }) => (isDryRun ? 'Dry run' : 'Import'),
              Rows: (report) => <ImportCounts report={report} />,
            }}
          />
        )}
      </Paged>
    </Panel>
  );
}
