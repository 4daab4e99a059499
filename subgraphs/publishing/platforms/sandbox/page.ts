import { err, ok } from 'neverthrow';
import { isId, NotFoundError } from '#shared/errors';
import { type Html, html } from '#shared/http';
import { type Route, route } from '#shared/runtime';
import { readConversation, type SandboxPost } from './sandbox-posts.js';

const HEADERS = {
  'content-type': 'text/html; charset=utf-8',
  'content-security-policy':
    "default-src 'none'; style-src 'unsafe-inline'; img-src *; media-src *",
  'x-robots-tag': 'noindex',
};

export const sandboxPage: Route<unknown> = route(
  { method: 'GET', path: '/sandbox/:id', access: 'anyone' },
  async ({ db }, { params: { id = '' } }) => {
    const posts = isId(id) ? await readConversation(db, id) : [];
    if (posts.length === 0) return err(new NotFoundError('sandbox post'));
    return ok({ status: 200, headers: HEADERS, body: page(posts).text });
  },
);

// prettier-ignore
function page(posts: SandboxPost[]): Html {
  return html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Crier sandbox</title>
<style>
  :root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif }
  main { max-width: 36rem; margin: 2rem auto; padding: 0 1rem }
  article { border: 1px solid #8886; border-radius: 12px; padding: 1rem; margin: 1rem 0 }
  article p { white-space: pre-wrap; overflow-wrap: anywhere }
  img, video { max-width: 100%; border-radius: 8px }
</style>
<main>
<h1>Crier sandbox</h1>
<p>This post went through Crier's whole pipeline, and was sent to no social network.</p>
${posts.map(article)}
</main>
</html>`;
}

// prettier-ignore
function article({ handle, text, media, createdAt }: SandboxPost): Html {
  const attachments = media.map(({ kind, publicUrl, altText }) =>
    kind === 'image'
      ? html`<img src="${publicUrl}" alt="${altText ?? ''}">`
      : html`<video src="${publicUrl}" aria-label="${altText ?? ''}" controls></video>`,
  );
  return html`<article><b>${handle}</b> <time>${createdAt.toISOString()}</time><p>${text}</p>${attachments}</article>`;
}
