import { readFileSync } from 'node:fs';

const PAGE = new URL('../../docs/development/delivery-protocol.md', import.meta.url);

/** The arrows between named states in the manual's drawing, as "READY>SENDING". */
export function drawnChanges() {
  const arrows = readFileSync(PAGE, 'utf8').matchAll(/^ +([A-Z]+) --> ([A-Z]+)/gm);
  return [...arrows].map(([, from, to]) => `${from}>${to}`);
}
