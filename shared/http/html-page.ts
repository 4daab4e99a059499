import { type Html, html } from './html.js';

const HEADERS = {
  'content-type': 'text/html; charset=utf-8',
  'content-security-policy':
    "default-src 'none'; style-src 'unsafe-inline'; img-src *; media-src *; frame-ancestors 'none'",
  'cache-control': 'no-store',
  'referrer-policy': 'no-referrer',
  'x-robots-tag': 'noindex',
};

/** Makes a small page without scripts, with headers that forbid any script from running. */
export function htmlPage(
  title: string,
  content: Html,
): { headers: Record<string, string>; body: string } {
  // prettier-ignore
  const page = html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>
  :root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif }
  main { max-width: 36rem; margin: 2rem auto; padding: 0 1rem }
  article { border: 1px solid #8886; border-radius: 12px; padding: 1rem; margin: 1rem 0 }
  article p { white-space: pre-wrap; overflow-wrap: anywhere }
  img, video { max-width: 100%; border-radius: 8px }
  button { font: inherit; padding: .4rem 1.2rem }
</style>
<main>
<h1>${title}</h1>
${content}
</main>
</html>`;
  return { headers: HEADERS, body: page.text };
}
