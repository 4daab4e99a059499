import { Accordion, Stack } from '@mantine/core';
import { IconFileCode } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import {
  ManifestOperationsDocument,
  ManifestsDocument,
  RetireManifestDocument,
} from '../../api/generated.js';
import { useNestedPages, usePages } from '../../api/use-pages.js';
import { ActionButton, ADD, DANGER, DialogButton } from '../../ui/buttons.js';
import { DataTable } from '../../ui/data-table.js';
import { countOf } from '../../ui/format.js';
import { Panel } from '../../ui/layout.js';
import { Empty, Paged } from '../../ui/states.js';
import { CodeBlock, Named, StatusBadge, Time } from '../../ui/text.js';
import { ManifestForm } from './manifest-form.js';

export function ManifestSettings(): ReactNode {
  const manifests = usePages(ManifestsDocument, {});
  return (
    <Panel
      title="Manifests"
      description="The operations that your own clients may run by id, one release at a time."
      actions={
        <DialogButton {...ADD} label="Upload a manifest">
          {(close) => <ManifestForm onDone={close} />}
        </DialogButton>
      }
    >
      <Paged pages={manifests} empty={<Empty icon={IconFileCode} title="No manifests" />}>
        {(rows) => (
          <DataTable
            rows={rows}
            columns={{
              Client: ({ clientName, operationCount, isGlobal }) => (
                <Named
                  name={clientName}
                  note={
                    countOf(operationCount, 'operation') + (isGlobal ? ', for every company' : '')
                  }
                />
              ),
              State: ({ retiredAt }) =>
                retiredAt ? (
                  <StatusBadge label="Retired" color="gray" />
                ) : (
                  <StatusBadge label="In use" color="teal" />
                ),
              Uploaded: ({ createdAt }) => <Time at={createdAt} />,
              'Last used': ({ lastUsedAt }) => (lastUsedAt ? <Time at={lastUsedAt} /> : 'Never'),
            }}
            actions={({ id, clientName, retiredAt }) => (
              <>
                <DialogButton label="Operations" title={`Operations of ${clientName}`} isDrawer>
                  {() => <Operations id={id} />}
                </DialogButton>
                {!retiredAt && (
                  <ActionButton
                    {...DANGER}
                    mutation={RetireManifestDocument}
                    variables={{ id }}
                    done="Manifest retired"
                    confirm={{
                      question: `Retire this manifest of ${clientName}?`,
                      consequence:
                        'Its operations stop working, unless another manifest has them too.',
                    }}
                  >
                    Retire
                  </ActionButton>
                )}
              </>
            )}
          />
        )}
      </Paged>
    </Panel>
  );
}

function Operations({ id }: { id: string }): ReactNode {
  const pages = useNestedPages(ManifestOperationsDocument, { id }, ({ operations }) => operations);
  return (
    <Stack>
      <Paged pages={pages} empty={<Empty title="No operations" />}>
        {(operations) => (
          <Accordion>
            {operations.map((operation) => (
              <Accordion.Item key={operation.id} value={operation.id}>
                <Accordion.Control>
                  <Named name={`${operation.type} ${operation.name ?? ''}`} note={operation.id} />
                </Accordion.Control>
                <Accordion.Panel>
                  <CodeBlock>{operation.body}</CodeBlock>
                </Accordion.Panel>
              </Accordion.Item>
            ))}
          </Accordion>
        )}
      </Paged>
    </Stack>
  );
}
