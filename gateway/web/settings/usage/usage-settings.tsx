import type { ReactNode } from 'react';
import { AvailablePackagesDocument, UsageDocument } from '../../api/generated.js';
import { usePages } from '../../api/use-pages.js';
import { useRead } from '../../api/use-read.js';
import { useViewer } from '../../auth/viewer.js';
import { Meters } from '../../package-usage/meters.js';
import { PackageCard } from '../../package-usage/package-card.js';
import { Cards, Panel } from '../../ui/layout.js';
import { Empty, Loaded, Paged } from '../../ui/states.js';
import { StatusBadge } from '../../ui/text.js';

export function UsageSettings(): ReactNode {
  const own = useViewer().company?.package;
  const usage = useRead(UsageDocument, {});
  const offers = usePages(AvailablePackagesDocument, {});
  return (
    <>
      <Panel
        title="Usage"
        description={own && `You are on ${own.name}. Months are counted in UTC.`}
      >
        <Loaded read={usage}>{(meters) => <Meters meters={meters} />}</Loaded>
      </Panel>
      <Panel title="Packages" description="To change yours, ask the operator of this installation.">
        <Paged pages={offers} empty={<Empty title="No package is on offer" />}>
          {(packages) => (
            <Cards min={15}>
              {packages.map((offer) => (
                <PackageCard
                  key={offer.id}
                  offer={offer}
                  order={3}
                  badges={offer.id === own?.id && <StatusBadge label="Yours" color="teal" />}
                />
              ))}
            </Cards>
          )}
        </Paged>
      </Panel>
    </>
  );
}
