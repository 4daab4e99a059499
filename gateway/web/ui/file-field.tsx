import { TextInput, type TextInputProps } from '@mantine/core';
import type { ReactNode } from 'react';
import classes from './ui.module.css';

interface FileFieldProps extends Omit<TextInputProps, 'value' | 'onChange'> {
  value?: File | null;
  onChange: (file: File | null) => void;
}

/** The browser's own file input, which also takes a dropped file. It keeps its value itself. */
export function FileField({ value: _value, onChange, ...props }: FileFieldProps): ReactNode {
  return (
    <TextInput
      type="file"
      required
      classNames={{ input: classes.file }}
      onChange={({ target }) => onChange(target.files?.[0] ?? null)}
      {...props}
    />
  );
}
