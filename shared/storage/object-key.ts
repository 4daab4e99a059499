import { InternalError } from '#shared/errors';

/** No part starts with a dot, so a key can neither leave its folder nor name an unfinished file. */
const KEY = /^[\w-][\w.-]*(\/[\w-][\w.-]*)*$/;

export function isKey(text: string): boolean {
  return KEY.test(text);
}

export function checkedKey(key: string): string {
  if (!isKey(key)) throw new InternalError('This is not an object key.', { context: { key } });
  return key;
}
