/** Anyone can write a link's `next`, so it is followed only to the console's own pages. */
export function ownPath(next: string | null, origin: string): string {
  if (!next || !URL.canParse(next, origin)) return '/';
  const url = new URL(next, origin);
  const isOwn = url.origin === origin && /^\/(?!\/)/.test(url.pathname);
  return isOwn ? url.pathname + url.search : '/';
}
