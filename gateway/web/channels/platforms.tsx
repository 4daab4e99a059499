import { Group, ThemeIcon } from '@mantine/core';
import type { ReactNode } from 'react';
import type { ChannelNameFragment, Platform } from '../api/generated.js';
import { PLATFORMS } from '../platforms/registry.js';
import { Named } from '../ui/text.js';

export function PlatformIcon({
  platform,
  size = 32,
}: {
  platform: Platform;
  size?: number;
}): ReactNode {
  const { icon: Symbol, color } = PLATFORMS[platform];
  return (
    <ThemeIcon component="span" color={color} size={size} radius="xl" aria-hidden>
      <Symbol size={Math.round(size * 0.6)} />
    </ThemeIcon>
  );
}

export function PlatformLabel({
  platform,
  name = PLATFORMS[platform].name,
  note,
}: {
  platform: Platform;
  name?: string;
  note?: ReactNode;
}): ReactNode {
  return (
    <Group gap="xs" wrap="nowrap" miw={0}>
      <PlatformIcon platform={platform} />
      <Named name={name} note={note} />
    </Group>
  );
}

export function ChannelLabel({
  channel: { platform, handle },
}: {
  channel: ChannelNameFragment;
}): ReactNode {
  return <PlatformLabel platform={platform} name={handle} note={PLATFORMS[platform].name} />;
}

export function nameOf({ platform, handle }: ChannelNameFragment): string {
  return `${handle} on ${PLATFORMS[platform].name}`;
}

/** A row of icons, for where there is no room for names. */
export function ChannelIcons({
  channels,
  size = 22,
}: {
  channels: ChannelNameFragment[];
  size?: number;
}): ReactNode {
  const names = channels.map(nameOf).join(', ') || 'No channel';
  const platforms = new Set(channels.map(({ platform }) => platform));
  return (
    <Group component="span" gap={2} role="img" aria-label={names} title={names}>
      {[...platforms].map((platform) => (
        <PlatformIcon key={platform} platform={platform} size={size} />
      ))}
    </Group>
  );
}
