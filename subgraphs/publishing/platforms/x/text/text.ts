import type { ValidationIssue } from '#shared/errors';
import { MAX_SEARCHED_LENGTH, splitAtLinks } from './links.js';
import { twitterText } from './twitter-text.js';

const LINK_WEIGHT = 23;
/**
 * This is built at run time, because the compiler's target is older than the `v` flag. Node 20 has
 * the flag.
 */
const EMOJI = new RegExp(String.raw`\p{RGI_Emoji}|[#*\d]\u20e3`, 'gv');
const SINGLE_WEIGHT = /[^\u1100-\u1fff\u200e\u200f\u2020-\u2031\u2038-\u{10ffff}]/gu;

/**
 * Crier counts this itself, because the emoji table of twitter-text dates from 2018, and its
 * counting can take unbounded time.
 */
export function weightedLength(text: string): number {
  const pieces = splitAtLinks(text.normalize());
  const words = pieces.reduce((sum, piece) => sum + weightOf(piece), 0);
  return words + (pieces.length - 1) * LINK_WEIGHT;
}

function weightOf(words: string): number {
  const characters = words.length > MAX_SEARCHED_LENGTH ? words : words.replace(EMOJI, '😀');
  return Array.from(characters).length + Array.from(characters.replace(SINGLE_WEIGHT, '')).length;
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
 * Reduces a text to what it shares with X's copy of it. X shortens links, adds a link for media,
 * escapes `&<>`, and starts a reply with the people whom its parent mentions.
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

/**
 * X knows newer domain endings than twitter-text does, so anything that looks like a link is
 * removed too.
 */
function withoutLinks(text: string): string {
  return splitAtLinks(text)
    .join('t.co')
    .replace(/[!-~]+/g, (word) => (/\.[a-z]{2}/i.test(word) ? '' : word));
}
