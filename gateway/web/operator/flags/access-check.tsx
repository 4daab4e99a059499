import { Alert, type ComboboxItem, Stack } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { FeatureAccessDocument } from '../../api/generated.js';
import { useRead } from '../../api/use-read.js';
import { COMPANIES, PickOne, USERS } from '../../search-selects/pickers.js';
import { DataTable } from '../../ui/data-table.js';
import { inWords } from '../../ui/format.js';
import { Columns } from '../../ui/layout.js';
import { Loaded } from '../../ui/states.js';
import { StatusBadge } from '../../ui/text.js';

/** Shows, step by step, why a user in a company gets a feature or does not. */
export function AccessCheck({ feature }: { feature: string }): ReactNode {
  const [user, setUser] = useState<ComboboxItem | null>(null);
  const [companyId, setCompanyId] = useState<string | null>(null);
  const context = { userId: user?.value, email: user?.label, companyId };
  const decision = useRead(
    FeatureAccessDocument,
    { feature, context },
    { fresh: true, keepPrevious: true },
  );
  return (
    <Stack>
      <Columns>
        <PickOne
          label="User"
          source={USERS}
          value={user?.value ?? null}
          onChange={(id, option) => setUser(id ? option : null)}
        />
        <PickOne label="Company" source={COMPANIES} value={companyId} onChange={setCompanyId} />
      </Columns>
      <Loaded read={decision}>
        {({ allowed, reason, trace }) => (
          <>
            <Alert
              role="status"
              color={allowed ? 'teal' : 'red'}
              title={allowed ? 'Granted' : `Denied: ${inWords(reason).toLowerCase()}`}
            />
            <DataTable
              rows={trace ?? []}
              columns={{
                Step: ({ check }) => inWords(check),
                Passed: ({ passed }) => (
                  <StatusBadge label={passed ? 'Yes' : 'No'} color={passed ? 'teal' : 'gray'} />
                ),
                Why: ({ detail }) => detail,
              }}
            />
          </>
        )}
      </Loaded>
    </Stack>
  );
}
