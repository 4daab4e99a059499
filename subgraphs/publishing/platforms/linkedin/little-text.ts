const MENTION = String.raw`@\[[^\[\]\\\n]{1,200}\]\(urn:li:(?:person|organization):[\w-]+\)`;
/**
 * A hashtag's sign starts a word that has a letter. So `C#`, `#1` and a link's fragment are not
 * hashtags.
 */
const HASHTAG_SIGN = String.raw`(?<![^\s(])#(?=\p{N}*\p{L})`;
const RESERVED = String.raw`[\\|{}@\[\]()<>#*_~]`;

const MARKUP_OR_RESERVED = new RegExp(`(${MENTION}|${HASHTAG_SIGN})|${RESERVED}`, 'gu');
const HASHTAG_OR_ESCAPE = /\{hashtag\|\\?[#＃]\|((?:\\.|[^\\}])*)\}|\\(.)/gsu;

/**
 * Escapes everything but hashtags and mentions. LinkedIn cuts a post off at a reserved character
 * that is not escaped.
 */
export function toLittleText(text: string): string {
  return text.replace(MARKUP_OR_RESERVED, (found, markup?: string) => markup ?? `\\${found}`);
}

/** The text as its author wrote it. LinkedIn returns a hashtag as `{hashtag|\#|word}`. */
export function fromLittleText(littleText: string): string {
  return littleText.replace(HASHTAG_OR_ESCAPE, (_found, hashtag?: string, escaped?: string) =>
    hashtag === undefined ? (escaped ?? '') : `#${fromLittleText(hashtag)}`,
  );
}
