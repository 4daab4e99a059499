import type { TextInputProps } from '@mantine/core';
import type { ConnectChannelInput } from '../api/generated.js';

export type CredentialFields = Partial<Record<keyof ConnectChannelInput, TextInputProps>>;

export const SECRET = { type: 'password', autoComplete: 'new-password' };
export const SERVER = {
  label: 'Server',
  inputMode: 'url',
  placeholder: 'https://mastodon.social',
} as const;

export const TOKEN_FIELDS: CredentialFields = {
  accessToken: { ...SECRET, label: 'Access token', required: true },
  refreshToken: {
    ...SECRET,
    label: 'Refresh token',
    description: 'Lets Crier renew the access token.',
  },
  accountId: { label: 'Account or page id', description: 'Only where the token reaches several.' },
};
