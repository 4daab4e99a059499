import { z } from 'zod';
import { listSetting, readSettings } from '#shared/config';
import { defineService } from '#shared/runtime';

const SETTINGS = {
  CRIER_OAUTH_RETURN_URLS: listSetting
    .pipe(z.array(z.url('expected addresses, such as https://app.example.com/ or myapp://oauth')))
    .default([]),
};

/** After OAuth, a browser may go to Crier's own pages, or to addresses that the operator lists. */
export const returnAddressesService = defineService(
  'OAuth return addresses',
  ({ environment, publicUrl }) => [
    publicUrl,
    ...readSettings(SETTINGS, environment).CRIER_OAUTH_RETURN_URLS,
  ],
);

/** An address is allowed if it is in the list, or if its path is below one in the list. */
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
