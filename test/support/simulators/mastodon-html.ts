const ESCAPES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };
const LINK = /https?:\/\/[^\s<>"]*[^\s<>".,;:!?)]/;
const MENTION = /(?<![\w/=])@\w+(?:@[\w.-]*\w)?/;
const ENTITY = new RegExp(`(${LINK.source}|${MENTION.source}|(?<![\\w/])#\\w+)`);

const escape = (text: string) => text.replace(/[&<>"']/g, (character) => ESCAPES[character]);

/** A status's length by Mastodon's rule, written apart from the adapter's own count. */
export function statusLength(text: string) {
  const countable = text
    .replace(new RegExp(LINK, 'g'), 'x'.repeat(23))
    .replace(new RegExp(MENTION, 'g'), (mention) => `@${mention.split('@')[1]}`);
  if (/^[ -~]*$/.test(countable)) return countable.length;
  return [...new Intl.Segmenter().segment(countable)].length;
}

/** The HTML that Mastodon makes of a status's text. */
export function statusHtml(text: string) {
  const inline = text
    .trim()
    .split(ENTITY)
    .map((piece, index) => (index % 2 === 0 ? escape(piece) : entityHtml(piece)))
    .join('');
  return inline
    .split(/(?:\r?\n){2,}/)
    .map((paragraph) => `<p>${paragraph.replace(/\r?\n/g, '<br />')}</p>`)
    .join('');
}

/** The HTML of a server that reads Markdown and emoticons, and ends each line in a break. */
export function markdownHtml(text: string) {
  return statusHtml(text)
    .replace(/\*\*([^*<]+)\*\*/g, '<b>$1</b>')
    .replace(/\*([^*<]+)\*/g, '<i>$1</i>')
    .replace(/`([^`<]+)`/g, '<code>$1</code>')
    .replace(/~~([^~<]+)~~/g, '<s>$1</s>')
    .replaceAll(':-)', '&#128578;')
    .replaceAll(':-D', '&#128512;')
    .replaceAll('&lt;3', '&#10084;&#65039;')
    .replaceAll('<p>', '')
    .replaceAll('</p>', '<br>');
}

function entityHtml(entity: string) {
  if (entity.startsWith('#')) {
    const tag = entity.slice(1);
    return `<a href="https://social.example/tags/${tag}" class="mention hashtag" rel="tag">#<span>${tag}</span></a>`;
  }
  if (entity.startsWith('@')) {
    const name = entity.split('@')[1].toLowerCase();
    return `<span class="h-card"><a href="https://social.example/@${name}" class="u-url mention">@<span>${name}</span></a></span>`;
  }
  const [, prefix, shown, rest] = /^(https?:\/\/(?:www\.)?)(.{0,30})(.*)$/u.exec(entity);
  const span = (kind: string, part: string) => `<span class="${kind}">${escape(part)}</span>`;
  return `<a href="${escape(entity)}" rel="nofollow noopener">${span('invisible', prefix)}${span('ellipsis', shown)}${span('invisible', rest)}</a>`;
}
