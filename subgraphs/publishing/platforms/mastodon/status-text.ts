import { compile, type HtmlToTextOptions } from 'html-to-text';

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

/** The texts that a server may have made this HTML from. */
export function readingsOf(html: string): string[] {
  return [...new Set(READINGS.map((read) => read(html).trim()))];
}
