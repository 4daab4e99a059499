import type { ReactNode } from 'react';
import { PausedCompaniesDocument, ResumeCompaniesDocument } from '../../api/generated.js';
import { usePages } from '../../api/use-pages.js';
import { ActionButton } from '../../ui/buttons.js';
import { DataTable } from '../../ui/data-table.js';
import { countOf } from '../../ui/format.js';
import { Panel } from '../../ui/layout.js';
import { Empty, Paged } from '../../ui/states.js';
import { Named, Time } from '../../ui/text.js';
import { toastDone } from '../../ui/toasts.js';

const AFTER_A_RESTORE =
  'Scheduled posts go out again, including any that were canceled after the backup and are not due yet. Held posts still wait for a person.';

/** Shows nothing while no company is paused. */
export function PausedCompanies(): ReactNode {
  const paused = usePages(PausedCompaniesDocument, {});
  if (!paused.error && !paused.previous && !paused.value?.nodes.length) return null;
  return (
    <Panel
      title="Paused companies"
      description="Nothing of theirs goes out until one of their admins resumes publishing, or you do."
      actions={
        <ActionButton
          mutation={ResumeCompaniesDocument}
          variables={{}}
          confirm={{
            question: 'Resume every company that a restore paused?',
            consequence: `${AFTER_A_RESTORE} A company that paused itself stays paused.`,
          }}
          onDone={({ resumedCount, hasMore }) =>
            toastDone(
              `Resumed ${countOf(resumedCount, 'company', 'companies')}.${hasMore ? ' More are waiting.' : ''}`,
            )
          }
        >
          Resume all
        </ActionButton>
      }
    >
      <Paged pages={paused} empty={<Empty title="No more paused companies" />}>
        {(rows) => (
          <DataTable
            rows={rows}
            columns={{
              Company: ({ id, name }) => <Named name={name} note={id} />,
              'Paused by': ({ isPausedByRestore }) =>
                isPausedByRestore ? 'A restore' : 'The company',
              Since: ({ pausedAt }) => <Time at={pausedAt} />,
            }}
            actions={({ id, name, isPausedByRestore }) => (
              <ActionButton
                mutation={ResumeCompaniesDocument}
                variables={{ ids: [id] }}
                done="Publishing resumed"
                confirm={{
                  question: `Resume publishing for ${name}?`,
                  consequence: isPausedByRestore
                    ? AFTER_A_RESTORE
                    : 'The company stopped its posts itself. Ask it before you resume.',
                }}
              >
                Resume
              </ActionButton>
            )}
          />
        )}
      </Paged>
    </Panel>
  );
}
