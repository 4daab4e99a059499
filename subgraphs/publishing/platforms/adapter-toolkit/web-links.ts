export interface WebLink {
  url: string;
  /** The offsets are in UTF-16 units, and `end` is not included. */
  start: number;
  end: number;
}

// Full-width punctuation ends a link too, because the languages that use it put no space after a
// link.
const LINK = /(?<![a-z\d])https?:\/\/[^\s<>"“”\u3000-\u303f！（），：；？]+/giu;
const SENTENCE_MARK = /[.,;:!?'’…*]/;
const OPENERS: Record<string, string | undefined> = { ')': '(', ']': '[', '}': '{' };

/** The http(s):// addresses in a text, without the punctuation of the sentence around them. */
export function findWebLinks(text: string): WebLink[] {
  return [...text.matchAll(LINK)]
    .map(({ 0: match, index: start }) => {
      const url = withoutTrailingPunctuation(match);
      return { url, start, end: start + url.length };
    })
    .filter(({ url }) => URL.canParse(url));
}

/** A closing bracket stays only where the link itself opened it. */
function withoutTrailingPunctuation(match: string): string {
  const open = new Map<string, number>();
  let end = 0;
  for (let index = 0; index < match.length; index++) {
    const character = match.charAt(index);
    const opener = OPENERS[character];
    if (opener === undefined) {
      if ('([{'.includes(character)) open.set(character, (open.get(character) ?? 0) + 1);
      if (!SENTENCE_MARK.test(character)) end = index + 1;
    } else if (open.get(opener)) {
      open.set(opener, (open.get(opener) ?? 1) - 1);
      end = index + 1;
    }
  }
  return match.slice(0, end);
}
