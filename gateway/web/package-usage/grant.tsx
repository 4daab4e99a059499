import { NumberInput, type NumberInputProps } from '@mantine/core';
import type { ReactNode } from 'react';
import type { EntitlementType } from '../api/generated.js';
import { formatLimit, UNLIMITED } from '../ui/format.js';

/** Says in words how much of a feature a package or an override grants. */
export function grantInWords(type: EntitlementType, enabled: boolean, limit: number): string {
  if (!enabled) return 'Not included';
  return type === 'BOOLEAN' ? 'Included' : formatLimit(limit);
}

/** Shows the API's -1 as an empty field. */
export function LimitInput({ value, onChange, ...props }: NumberInputProps): ReactNode {
  return (
    <NumberInput
      placeholder="Unlimited"
      allowNegative={false}
      value={value === UNLIMITED ? '' : value}
      onChange={(typed) => onChange?.(typed === '' ? UNLIMITED : typed)}
      {...props}
    />
  );
}
