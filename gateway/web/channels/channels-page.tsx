import { Alert, Group, Paper } from '@mantine/core';
import { IconPlugConnected } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import {
  type ChannelStateFragment,
  type ChannelStatus,
  DisconnectChannelDocument,
  type PlatformAbilitiesFragment,
  PlatformsDocument,
} from '../api/generated.js';
import { useRead } from '../api/use-read.js';
import { useCan } from '../auth/viewer.js';
import { ActionButton, DANGER, DialogButton } from '../ui/buttons.js';
import { DataTable } from '../ui/data-table.js';
import { countOf, formatDateTime } from '../ui/format.js';
import { Cards, Page, Panel } from '../ui/layout.js';
import { Empty, Loaded } from '../ui/states.js';
import { Note, type Status, StatusBadge, Time } from '../ui/text.js';
import { useChannels } from './channel-choice.js';
import { ConnectForm } from './connect-form.js';
import { ChannelLabel, nameOf, PlatformLabel } from './platforms.js';

const STATUSES: Record<ChannelStatus, Status> = {
  ACTIVE: { label: 'Active', color: 'teal' },
  EXPIRED: { label: 'Expired', color: 'red' },
  DISCONNECTED: { label: 'Disconnected', color: 'gray' },
};

export function ChannelsPage(): ReactNode {
  const isAdmin = useCan('ADMIN');
  const channels = useChannels();
  const platforms = useRead(PlatformsDocument, {});
  const actionsOf = (channel: ChannelStateFragment): ReactNode => (
    <ChannelActions
      channel={channel}
      abilities={platforms.value?.find(({ platform }) => platform === channel.platform)}
    />
  );
  return (
    <Page title="Channels" description="The social accounts that Crier posts to.">
      <OAuthOutcome />
      <Panel>
        <Loaded read={channels}>
          {(rows) =>
            rows.length === 0 ? (
              <Empty icon={IconPlugConnected} title="No channels yet">
                {isAdmin
                  ? 'Connect one below. The sandbox needs no account, and posts nowhere but here.'
                  : 'An admin can connect one.'}
              </Empty>
            ) : (
              <DataTable
                rows={rows}
                columns={{
                  Channel: (channel) => <ChannelLabel channel={channel} />,
                  State: (channel) => <ChannelState channel={channel} />,
                  Added: ({ createdAt }) => <Time at={createdAt} />,
                }}
                actions={isAdmin ? actionsOf : undefined}
              />
            )
          }
        </Loaded>
      </Panel>
      {isAdmin && (
        <Panel title="Connect a channel">
          <Loaded read={platforms}>
            {(all) => (
              <Cards min={15}>
                {all
                  .toSorted((a, b) => Number(b.isSetUp) - Number(a.isSetUp))
                  .map((abilities) => (
                    <PlatformOffer key={abilities.platform} abilities={abilities} />
                  ))}
              </Cards>
            )}
          </Loaded>
        </Panel>
      )}
    </Page>
  );
}

/** Shows the outcome of OAuth, when a platform's consent page has sent the browser back. */
function OAuthOutcome(): ReactNode {
  const [query, setQuery] = useSearchParams();
  const connected = query.get('channelIds')?.split(',');
  if (!connected && !query.has('error')) return null;
  return (
    <Alert
      color={connected ? 'teal' : 'red'}
      withCloseButton
      closeButtonLabel="Close"
      onClose={() => setQuery({}, { replace: true })}
    >
      {connected
        ? `${countOf(connected.length, 'channel')} connected.`
        : `Nothing was connected. ${query.get('message') ?? ''}`}
    </Alert>
  );
}

function ChannelState({ channel }: { channel: ChannelStateFragment }): ReactNode {
  const { status, statusReason, missingScopes, rateLimitedUntil: until } = channel;
  return (
    <div>
      <StatusBadge {...STATUSES[status]} />
      {statusReason && <Note>{statusReason}</Note>}
      {missingScopes.length > 0 && <Note>Not granted: {missingScopes.join(', ')}</Note>}
      {until && new Date(until) > new Date() && (
        <Note>Rate limited until {formatDateTime(until)}</Note>
      )}
    </div>
  );
}

function ChannelActions({
  channel,
  abilities,
}: {
  channel: ChannelStateFragment;
  abilities?: PlatformAbilitiesFragment;
}): ReactNode {
  return (
    <>
      {abilities && (
        <DialogButton
          label="Reconnect"
          title={`Reconnect ${nameOf(channel)}`}
          variant={channel.status === 'EXPIRED' ? 'filled' : 'default'}
        >
          {(close) => <ConnectForm abilities={abilities} handle={channel.handle} onDone={close} />}
        </DialogButton>
      )}
      {channel.status !== 'DISCONNECTED' && (
        <ActionButton
          {...DANGER}
          mutation={DisconnectChannelDocument}
          variables={{ id: channel.id }}
          done="Channel disconnected"
          confirm={{
            question: `Disconnect ${nameOf(channel)}?`,
            consequence: 'Its scheduled posts fail when their time comes. Its history is kept.',
          }}
        >
          Disconnect
        </ActionButton>
      )}
    </>
  );
}

function PlatformOffer({ abilities }: { abilities: PlatformAbilitiesFragment }): ReactNode {
  const { platform, displayName, isSetUp } = abilities;
  const title = `${isSetUp ? 'Connect' : 'Set up'} ${displayName}`;
  return (
    <Paper withBorder p="sm">
      <Group justify="space-between" wrap="nowrap" gap="xs">
        <PlatformLabel platform={platform} note={!isSetUp && 'Not set up'} />
        <DialogButton
          label={isSetUp ? 'Connect' : 'Set up'}
          aria-label={title}
          title={title}
          flex="none"
        >
          {(close) => <ConnectForm abilities={abilities} onDone={close} />}
        </DialogButton>
      </Group>
    </Paper>
  );
}
