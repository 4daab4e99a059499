import { Group, Table, VisuallyHidden } from '@mantine/core';
import type { Key, ReactNode } from 'react';
import classes from './ui.module.css';

interface DataTableProps<Row> {
  rows: readonly Row[];
  /** Each column's heading, and what it shows of a row. False leaves it out. */
  columns: Record<string, ((row: Row) => ReactNode) | false>;
  /** The headings of the columns that hold figures. */
  numeric?: string[];
  actions?: (row: Row) => ReactNode;
}

export function DataTable<Row extends object>({
  rows,
  columns,
  numeric = [],
  actions,
}: DataTableProps<Row>): ReactNode {
  const shown = Object.entries(columns).flatMap(([heading, cell]) =>
    cell ? [{ heading, cell }] : [],
  );
  const alignmentOf = (heading: string): object =>
    numeric.includes(heading) ? { 'data-numeric': true } : {};
  return (
    <Table className={classes.table} verticalSpacing="xs">
      <Table.Thead>
        <Table.Tr>
          {shown.map(({ heading }) => (
            <Table.Th key={heading} {...alignmentOf(heading)}>
              {heading}
            </Table.Th>
          ))}
          {actions && (
            <Table.Th>
              <VisuallyHidden>Actions</VisuallyHidden>
            </Table.Th>
          )}
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {rows.map((row, index) => (
          <Table.Tr key={keyOf(row) ?? index}>
            {shown.map(({ heading, cell }) => (
              <Table.Td key={heading} data-label={heading} {...alignmentOf(heading)}>
                {cell(row)}
              </Table.Td>
            ))}
            {actions && (
              <Table.Td>
                <Group gap={6} justify="end">
                  {actions(row)}
                </Group>
              </Table.Td>
            )}
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}

function keyOf(row: object): Key | undefined {
  return 'id' in row ? String(row.id) : undefined;
}
