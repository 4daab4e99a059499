import { Group, List, Paper, Stack, Text, Title, type TitleOrder } from '@mantine/core';
import { IconCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { PackageOfferFragment } from '../api/generated.js';
import { countOf, UNLIMITED } from '../ui/format.js';
import { StatusBadge, UserText } from '../ui/text.js';

interface PackageCardProps {
  offer: PackageOfferFragment;
  order: TitleOrder;
  badges?: ReactNode;
  children?: ReactNode;
}

export function PackageCard({ offer, order, badges, children }: PackageCardProps): ReactNode {
  const { name, description, currency, price, currentPrice, maxUsers, maxAiPosts } = offer;
  const money = new Intl.NumberFormat(undefined, { style: 'currency', currency });
  const lines = [
    maxUsers === UNLIMITED ? 'Unlimited members' : countOf(maxUsers, 'member'),
    maxAiPosts === UNLIMITED ? 'Unlimited AI drafts' : `${countOf(maxAiPosts, 'AI draft')} a month`,
    ...offer.displayFeatures,
  ];
  return (
    <Paper component="article" aria-label={name} withBorder p="md">
      <Stack gap="sm" h="100%">
        <Group gap={6}>
          <Title order={order} size="h2" me="auto">
            {name}
          </Title>
          {offer.isPopular && <StatusBadge label="Popular" color="indigo" />}
          {badges}
        </Group>
        <Group gap={6} align="baseline">
          <Text fz={26} fw={650}>
            {money.format(Number(currentPrice))}
          </Text>
          {currentPrice !== price && (
            <Text component="s" c="dimmed" td="line-through">
              {money.format(Number(price))}
            </Text>
          )}
          <Text size="sm" c="dimmed">
            a {offer.interval.toLowerCase()}
          </Text>
        </Group>
        {description && <UserText c="dimmed">{description}</UserText>}
        <List
          size="sm"
          spacing={4}
          center
          flex={1}
          p={0}
          icon={
            <IconCheck
              size={16}
              display="block"
              color="var(--mantine-color-teal-text)"
              aria-hidden
            />
          }
        >
          {lines.map((line, index) => (
            <List.Item key={index}>{line}</List.Item>
          ))}
        </List>
        {children}
      </Stack>
    </Paper>
  );
}
