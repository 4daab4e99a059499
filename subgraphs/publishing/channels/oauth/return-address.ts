import { z } from 'zod';
import { listSetting, readSettings } from '#shared/config';
import { defineService } from '#shared/runtime';

const SETTINGS = {
  CRIER_OAUTH_RETURN_URLS: listSetting
    .pipe(z.array(z.url('expected addresses, such as https://app.example.com/ or myapp://oauth')))
    .default([]),
};

/** Where a browser may be sent after OAuth: Crier's own pages, and what the operator has listed. */
export const returnAddressesService = defineService(
  'OAuth return addresses',
  ({ environment, publicUrl }) => [
    publicUrl,
    ...readSettings(SETTINGS, environment).CRIER_OAUTH_RETURN_URLS,
  ],
);

/** Whether the address is an allowed one, or below one. */
export function isAllowedReturn(address: string, allowed: readonly string[]): boolean {
  if (!URL.canParse(address)) return false;
  const url = new URL(address);
  if (url.username || url.password) return false;
  return allowed.some((entry) => {
    const { protocol, host, pathname } = new URL(entry);
    const folder = pathname.replace(/\/?$/, '/');
    return url.protocol === protocol && url.host === host && `${url.pathname}/`.startsWith(folder);
  });
}
