// The browser's own pickers, which work by keyboard and by touch. Without a `max` they would
// take a year of six digits.
import { Select, type SelectProps, TextInput, type TextInputProps } from '@mantine/core';
import type { ReactNode } from 'react';

export function DateInput(props: TextInputProps): ReactNode {
  return <TextInput type="date" max="9999-12-31" {...props} />;
}

export function DateTimeInput(props: TextInputProps): ReactNode {
  return <TextInput type="datetime-local" max="9999-12-31T23:59" {...props} />;
}

export function TimeZoneInput(props: SelectProps): ReactNode {
  // The browser's list leaves out UTC, and knows some zones by other names than the server.
  const zones = new Set([props.value ?? 'UTC', 'UTC', ...Intl.supportedValuesOf('timeZone')]);
  return (
    <Select
      label="Time zone"
      searchable
      limit={50}
      nothingFoundMessage="No such zone"
      data={[...zones]}
      {...props}
    />
  );
}
