// The browser's own pickers, which work by keyboard and by touch. Without a `max` they would
// take a year of six digits.
import {
  defaultOptionsFilter,
  Select,
  type SelectProps,
  TextInput,
  type TextInputProps,
} from '@mantine/core';
import type { ReactNode } from 'react';
import { TimeZoneNamesDocument } from '../api/generated.js';
import { useRead } from '../api/use-read.js';

export function DateInput(props: TextInputProps): ReactNode {
  return <TextInput type="date" max="9999-12-31" {...props} />;
}

export function DateTimeInput(props: TextInputProps): ReactNode {
  return <TextInput type="datetime-local" max="9999-12-31T23:59" {...props} />;
}

export function TimeZoneInput(props: SelectProps): ReactNode {
  const rules = useRead(TimeZoneNamesDocument, {}, { fresh: true, keepPrevious: true });
  const zones = new Set([props.value ?? 'UTC', 'UTC', ...(rules.value?.names ?? [])]);
  return (
    <Select
      label="Time zone"
      searchable
      limit={50}
      nothingFoundMessage={rules.value ? 'No such zone' : (rules.error?.message ?? 'Loading…')}
      filter={({ options, search, limit }) =>
        defaultOptionsFilter({ options, limit, search: search.trim().replaceAll(' ', '_') })
      }
      data={[...zones]}
      {...props}
    />
  );
}
