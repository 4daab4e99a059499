import { createRequire } from 'node:module';
import type * as TwitterText from 'twitter-text';
import type { ValidationIssue } from '#shared/errors';

/** Finding links takes quadratic time, so in a text far beyond any post they count as written. */
const MAX_LENGTH_WITH_LINKS = 4500;

/** Built at run time: the compiler's target predates the `v` flag, which Node 20 has. */
const EMOJI = new RegExp('\\p{RGI_Emoji}', 'gv');

let library: typeof TwitterText | undefined;

/** Loaded at first use, as it takes about 80 ms. */
function twitterText(): typeof TwitterText {
  return (library ??= createRequire(import.meta.url)('twitter-text') as typeof TwitterText);
}

export function weightedLength(text: string): number {
  // The library's emoji table dates from 2018, and would count each part of a newer sequence.
  const known = text.replace(EMOJI, '😀');
  const counted = known.length > MAX_LENGTH_WITH_LINKS ? known.replaceAll('.', ',') : known;
  return twitterText().parseTweet(counted).weightedLength;
}

/** Bare domains are links too. */
export function linksIn(text: string): string[] {
  return text.length > MAX_LENGTH_WITH_LINKS ? [] : twitterText().extractUrls(text);
}

export function checkText(text: string): Omit<ValidationIssue, 'path'>[] {
  const issues = [];
  if (/[\uFFFE\uFEFF\uFFFF]/.test(text)) {
    const message = 'X refuses the invisible characters U+FEFF, U+FFFE and U+FFFF. Remove them.';
    issues.push({ code: 'FORBIDDEN_CHARACTER', message });
  }
  if (twitterText().extractCashtags(text).length > 1) {
    issues.push({
      code: 'TOO_MANY_CASHTAGS',
      message: 'X takes one cashtag, such as $ABC, a post.',
    });
  }
  return issues;
}

/**
 * What a text has in common with X's copy of it. X shortens links, adds one for media, escapes
 * `&<>`, and starts a reply with the people whom its parent mentions.
 */
export function comparableText(text: string): string {
  const plain = text
    .normalize()
    .replace(/&(?:amp;)+/g, '&')
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>');
  return withoutLinks(plain)
    .replace(/^(?:\s*@\w+)+/, '')
    .replace(/\s+/g, '');
}

/** X knows newer domain endings than the library does, so whatever looks like a link goes too. */
function withoutLinks(text: string): string {
  return twitterText()
    .extractUrlsWithIndices(text)
    .reduceRight(
      (rest, { indices: [start, end] }) => `${rest.slice(0, start)}t.co${rest.slice(end)}`,
      text,
    )
    .replace(/[!-~]+/g, (word) => (/\.[a-z]{2}/i.test(word) ? '' : word));
}
