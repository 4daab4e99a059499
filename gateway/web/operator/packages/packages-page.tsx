import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import {
  DeletePackageDocument,
  type PackageDetailsFragment,
  PackagesDocument,
  SetDefaultPackageDocument,
} from '../../api/generated.js';
import { usePages } from '../../api/use-pages.js';
import { PackageCard } from '../../package-usage/package-card.js';
import { ActionButton, ADD, DANGER, DialogButton } from '../../ui/buttons.js';
import { countOf } from '../../ui/format.js';
import { Cards, Page } from '../../ui/layout.js';
import { Empty, Paged } from '../../ui/states.js';
import { Note, StatusBadge } from '../../ui/text.js';
import { PackageForm } from './package-form.js';

export function PackagesPage(): ReactNode {
  const packages = usePages(PackagesDocument, {});
  return (
    <Page
      title="Packages"
      description="Every company is on one. New companies start on the default."
      actions={
        <DialogButton {...ADD} label="New package" isDrawer>
          {(close) => <PackageForm onDone={close} />}
        </DialogButton>
      }
    >
      <Paged pages={packages} empty={<Empty title="No packages" />}>
        {(nodes) => (
          <Cards min={16}>
            {nodes
              .toSorted((a, b) => Number(a.price) - Number(b.price))
              .map((stored) => (
                <Package key={stored.id} stored={stored} />
              ))}
          </Cards>
        )}
      </Paged>
    </Page>
  );
}

function Package({ stored }: { stored: PackageDetailsFragment }): ReactNode {
  const { id, name, isDefault, isActive, companyCount } = stored;
  const badges = (
    <>
      {isDefault && <StatusBadge label="Default" color="teal" />}
      {!isActive && <StatusBadge label="Not on offer" color="gray" />}
    </>
  );
  return (
    <PackageCard offer={stored} order={2} badges={badges}>
      <Note>{countOf(companyCount ?? 0, 'company', 'companies')}</Note>
      <Group gap={6}>
        <DialogButton label="Edit" title={`Edit ${name}`} isDrawer>
          {(close) => <PackageForm stored={stored} onDone={close} />}
        </DialogButton>
        {!isDefault && (
          <ActionButton
            mutation={SetDefaultPackageDocument}
            variables={{ id }}
            done={`New companies start on ${name}`}
          >
            Make default
          </ActionButton>
        )}
        {!isDefault && companyCount === 0 && (
          <ActionButton
            {...DANGER}
            mutation={DeletePackageDocument}
            variables={{ id }}
            done="Package deleted"
            confirm={{ question: `Delete ${name}?`, consequence: 'Its entitlements go with it.' }}
          >
            Delete
          </ActionButton>
        )}
      </Group>
    </PackageCard>
  );
}
