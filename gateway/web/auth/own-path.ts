/**
 * Returns the page to open after sign-in, from the address's `next` parameter. Anyone can send a
 * user a link whose `next` names another site, so anything but a path on this origin gives `/`.
 */
export function ownPath(next: string | null, origin: string): string {
  if (!next || !URL.canParse(next, origin)) return '/';
  const url = new URL(next, origin);
  const isOwn = url.origin === origin && /^\/(?!\/)/.test(url.pathname);
  return isOwn ? url.pathname + url.search : '/';
}
