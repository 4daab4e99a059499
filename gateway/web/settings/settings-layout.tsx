import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { NavLink, Outlet } from 'react-router';
import { hasRight, type Right, useViewer } from '../auth/viewer.js';
import { Page } from '../ui/layout.js';
import classes from '../ui/nav-link.module.css';

const SECTIONS: { path: string; label: string; right: Right }[] = [
  { path: 'general', label: 'General', right: 'READ' },
  { path: 'members', label: 'Members', right: 'READ' },
  { path: 'api-keys', label: 'API keys', right: 'ADMIN' },
  { path: 'webhooks', label: 'Webhooks', right: 'ADMIN' },
  { path: 'manifests', label: 'Manifests', right: 'ADMIN' },
  { path: 'usage', label: 'Usage', right: 'READ' },
  { path: 'audit-log', label: 'Audit log', right: 'ADMIN' },
];

export function SettingsLayout(): ReactNode {
  const viewer = useViewer();
  return (
    <Page title="Settings">
      <Group component="nav" aria-label="Settings" gap={4}>
        {SECTIONS.filter(({ right }) => hasRight(viewer, right)).map(({ path, label }) => (
          <NavLink key={path} to={`/settings/${path}`} className={classes.link}>
            {label}
          </NavLink>
        ))}
      </Group>
      <Outlet />
    </Page>
  );
}
