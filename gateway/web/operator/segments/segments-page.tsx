import { Switch } from '@mantine/core';
import { IconUsersGroup } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import {
  DeleteSegmentDocument,
  type SegmentFragment,
  SegmentsDocument,
  UpdateSegmentDocument,
} from '../../api/generated.js';
import { usePages } from '../../api/use-pages.js';
import { ActionButton, ADD, DANGER, DialogButton } from '../../ui/buttons.js';
import { DataTable } from '../../ui/data-table.js';
import { countOf } from '../../ui/format.js';
import { Page, Panel } from '../../ui/layout.js';
import { SearchInput } from '../../ui/search.js';
import { Empty, Paged } from '../../ui/states.js';
import { Named } from '../../ui/text.js';
import { useAction } from '../../ui/use-action.js';
import { SegmentForm } from './segment-form.js';

export function SegmentsPage(): ReactNode {
  const [search, setSearch] = useState('');
  const segments = usePages(SegmentsDocument, { search }, { keepPrevious: true });
  return (
    <Page
      title="Segments"
      description="Groups that a flag can target. Exclusion wins, then inclusion, then the rules."
      actions={
        <DialogButton {...ADD} label="New segment" isDrawer>
          {(close) => <SegmentForm onDone={close} />}
        </DialogButton>
      }
    >
      <Panel>
        <SearchInput label="Search segments" onSearch={setSearch} />
        <Paged
          pages={segments}
          empty={
            <Empty
              icon={IconUsersGroup}
              title={search ? 'No segment matches' : 'No segments yet'}
            />
          }
        >
          {(rows) => (
            <DataTable
              rows={rows}
              columns={{
                Segment: ({ name, description }) => <Named name={name} note={description} />,
                Active: (segment) => <SegmentSwitch segment={segment} />,
                Includes: ({ userIds, companyIds, rules }) => summaryOf(userIds, companyIds, rules),
                Excludes: ({ excludeUserIds, excludeCompanyIds }) =>
                  summaryOf(excludeUserIds, excludeCompanyIds),
              }}
              actions={(segment) => <SegmentActions segment={segment} />}
            />
          )}
        </Paged>
      </Panel>
    </Page>
  );
}

function summaryOf(users: string[], companies: string[], rules: object[] = []): string {
  const parts = [
    users.length > 0 && countOf(users.length, 'user'),
    companies.length > 0 && countOf(companies.length, 'company', 'companies'),
    rules.length > 0 && countOf(rules.length, 'rule'),
  ];
  return parts.filter(Boolean).join(', ') || 'Nobody';
}

function SegmentSwitch({
  segment: { id, name, isActive },
}: {
  segment: SegmentFragment;
}): ReactNode {
  const update = useAction(UpdateSegmentDocument, {
    done: `${name} is ${isActive ? 'inactive' : 'active'}`,
  });
  return (
    <Switch
      aria-label={`Activate ${name}`}
      checked={isActive}
      onChange={() => void update.run({ id, input: { isActive: !isActive } })}
    />
  );
}

function SegmentActions({ segment }: { segment: SegmentFragment }): ReactNode {
  const { id, name } = segment;
  return (
    <>
      <DialogButton label="Edit" title={`Edit ${name}`} isDrawer>
        {(close) => <SegmentForm stored={segment} onDone={close} />}
      </DialogButton>
      <ActionButton
        {...DANGER}
        mutation={DeleteSegmentDocument}
        variables={{ id }}
        done="Segment deleted"
        confirm={{
          question: `Delete ${name}?`,
          consequence: 'Flags that target it no longer reach its members.',
        }}
      >
        Delete
      </ActionButton>
    </>
  );
}
