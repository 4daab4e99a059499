import { compile, type HtmlToTextOptions } from 'html-to-text';
import { withShortMentions } from './text.js';

const asShown: HtmlToTextOptions = {
  wordwrap: false,
  limits: { maxDepth: 50 },
  selectors: [
    { selector: 'a', options: { ignoreHref: true } },
    { selector: 'img', options: { linkBrackets: false, pathRewrite: () => '' } },
  ],
};

/** Some compatible servers shorten a link's text, and keep the whole address only in `href`. */
const withLinkTargets: HtmlToTextOptions = {
  ...asShown,
  formatters: {
    target: (anchor, walk, builder) => {
      const { href = '', class: classes = '' } = anchor.attribs as Partial<Record<string, string>>;
      if (/mention|hashtag/.test(classes)) walk(anchor.children, builder);
      else builder.addInline(href);
    },
  },
  selectors: [...(asShown.selectors ?? []), { selector: 'a', format: 'target' }],
};

const READINGS = [compile(asShown), compile(withLinkTargets)];

/** Whether a status's HTML is what a server makes of this text. */
export function showsText(html: string, text: string): boolean {
  const wanted = comparable(text);
  return READINGS.some((read) => comparable(read(html)) === wanted);
}

/** Removes what servers change: spacing, a mention's host, and the case of mentions and tags. */
function comparable(text: string): string {
  return withShortMentions(text.normalize('NFC'))
    .replace(/[@#][\p{L}\p{N}_.-]+/gu, (name) => name.toLowerCase())
    .replace(/[\s\u200b]+/g, '');
}
