import { Switch } from '@mantine/core';
import { IconFlag } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import {
  DeleteFlagDocument,
  type FlagFragment,
  FlagsDocument,
  type FlagStatus,
  UpdateFlagDocument,
} from '../../api/generated.js';
import { usePages } from '../../api/use-pages.js';
import { ActionButton, ADD, DANGER, DialogButton } from '../../ui/buttons.js';
import { DataTable } from '../../ui/data-table.js';
import { countOf, inWords } from '../../ui/format.js';
import { Page, Panel } from '../../ui/layout.js';
import { SearchInput } from '../../ui/search.js';
import { Empty, Paged } from '../../ui/states.js';
import { Named, type Status, StatusBadge } from '../../ui/text.js';
import { useAction } from '../../ui/use-action.js';
import { AccessCheck } from './access-check.js';
import { FlagForm } from './flag-form.js';

const STATUS_COLORS: Record<FlagStatus, Status['color']> = {
  DEVELOPMENT: 'yellow',
  ACTIVE: 'teal',
  DEPRECATED: 'gray',
};

export function FlagsPage(): ReactNode {
  const [search, setSearch] = useState('');
  const flags = usePages(FlagsDocument, { search }, { keepPrevious: true });
  return (
    <Page
      title="Feature flags"
      description="Who gets a feature. A flag that is off denies it to everyone."
      actions={
        <DialogButton {...ADD} label="New flag" isDrawer>
          {(close) => <FlagForm onDone={close} />}
        </DialogButton>
      }
    >
      <Panel>
        <SearchInput label="Search flags" onSearch={setSearch} />
        <Paged
          pages={flags}
          empty={<Empty icon={IconFlag} title={search ? 'No flag matches' : 'No flags yet'} />}
        >
          {(rows) => (
            <DataTable
              rows={rows}
              columns={{
                Flag: ({ id, name }) => <Named name={name} note={id} />,
                Enabled: (flag) => <FlagSwitch flag={flag} />,
                Status: ({ status }) => (
                  <StatusBadge label={inWords(status)} color={STATUS_COLORS[status]} />
                ),
                Audience: audienceOf,
              }}
              actions={(flag) => <FlagActions flag={flag} />}
            />
          )}
        </Paged>
      </Panel>
    </Page>
  );
}

function audienceOf(flag: FlagFragment): string {
  if (flag.audience === 'EVERYONE') return 'Everyone';
  const { segments, userOverrides: users, companyOverrides: companies, rolloutPercent } = flag;
  const reached = [
    ...segments.map(({ name, isActive }) => (isActive ? name : `${name} (inactive)`)),
    users.length > 0 && countOf(users.length, 'user'),
    companies.length > 0 && countOf(companies.length, 'company', 'companies'),
    rolloutPercent && `${rolloutPercent}% of users`,
  ];
  return reached.filter(Boolean).join(', ') || 'Nobody';
}

function FlagSwitch({ flag: { id, name, isEnabled } }: { flag: FlagFragment }): ReactNode {
  const update = useAction(UpdateFlagDocument, { done: `${name} is ${isEnabled ? 'off' : 'on'}` });
  return (
    <Switch
      aria-label={`Enable ${name}`}
      checked={isEnabled}
      onChange={() => void update.run({ id, input: { isEnabled: !isEnabled } })}
    />
  );
}

function FlagActions({ flag }: { flag: FlagFragment }): ReactNode {
  const { id, name } = flag;
  return (
    <>
      <DialogButton label="Check" title={`Who gets ${name}?`}>
        {() => <AccessCheck feature={id} />}
      </DialogButton>
      <DialogButton label="Edit" title={`Edit ${name}`} isDrawer>
        {(close) => <FlagForm stored={flag} onDone={close} />}
      </DialogButton>
      <ActionButton
        {...DANGER}
        mutation={DeleteFlagDocument}
        variables={{ id }}
        done="Flag deleted"
        confirm={{
          question: `Delete ${name}?`,
          consequence: 'Its overrides and its links to segments go with it.',
        }}
      >
        Delete
      </ActionButton>
    </>
  );
}
