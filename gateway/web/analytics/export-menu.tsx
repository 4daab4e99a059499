import { Button, Menu } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { downloadFile } from '../api/files.js';
import type { ReportFragment } from '../api/generated.js';
import { toastError } from '../ui/toasts.js';

export function ExportMenu({
  report,
  from,
  to,
}: {
  report: ReportFragment;
  from: string;
  to: string;
}): ReactNode {
  const [isBusy, setIsBusy] = useState(false);
  async function download(table: string, path: string): Promise<void> {
    setIsBusy(true);
    const { error } = await downloadFile(path, `crier-${table}-${from}-${to}.csv`);
    setIsBusy(false);
    if (error) toastError(error);
  }
  return (
    <Menu position="bottom-end" shadow="md" withInitialFocusPlaceholder={false}>
      <Menu.Target>
        <Button
          variant="default"
          loading={isBusy}
          leftSection={<IconDownload size={16} aria-hidden />}
        >
          Export
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Item onClick={() => void download('days', report.daysCsv)}>Days as CSV</Menu.Item>
        <Menu.Item onClick={() => void download('posts', report.postsCsv)}>Posts as CSV</Menu.Item>
        <Menu.Item onClick={() => void download('totals', report.totalsCsv)}>
          Totals as CSV
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
