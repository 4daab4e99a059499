import { TextInput } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import type { ReactNode } from 'react';

export const TYPING_PAUSE_MS = 250;
export const MAX_SEARCH_LENGTH = 200;

interface SearchInputProps {
  label: string;
  /** Called when the typing pauses. */
  onSearch: (text: string) => void;
}

export function SearchInput({ label, onSearch }: SearchInputProps): ReactNode {
  const search = useDebouncedCallback(onSearch, TYPING_PAUSE_MS);
  return (
    <TextInput
      type="search"
      aria-label={label}
      placeholder={label}
      maxLength={MAX_SEARCH_LENGTH}
      leftSection={<IconSearch size={16} aria-hidden />}
      onChange={(event) => search(event.target.value.trim())}
      maw="22rem"
    />
  );
}
