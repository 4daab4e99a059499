/** How close a listed post's text is to the text that Crier sent, from the closest down. */
export const LIKENESSES = [
  /** It differs only in what platforms are known to change, such as spacing and emphasis marks. */
  'same',
  /** It has the same words. A server that rewrites or cuts text could have made it from ours. */
  'rewritten',
  /** It has much of the same wording, or another link. No known server does this, but one might. */
  'similar',
  'different',
] as const;
export type Likeness = (typeof LIKENESSES)[number];

/** A web address, with or without its scheme. The bounds keep the search linear in the text's length. */
const LINK =
  /https?:\/\/[^\s<>"]+|(?<![\w@.-])(?:[a-z\d-]{1,63}\.){1,8}[a-z]{2,24}(?![\w@-])(?:\/[^\s<>"]*)?/gi;
const PUNCTUATION_AFTER_LINK = /[.,;:!?'’…*_)\]]{1,10}$/;
const HOST_OF_MENTION = /(@[\w.-]{1,100})@[\w.-]{1,253}\w/g;
const MENTION_OR_HASHTAG = /[@#][\p{L}\p{N}_.-]+/gu;
/** Threads drops the sign of a hashtag, and servers that read Markdown drop the emphasis marks. */
const DROPPED_BY_PLATFORMS = /[\s#*_~`\p{Default_Ignorable_Code_Point}]+/gu;

/** What a server may turn into a picture or a name, or remove: tags, entities, mentions and emoticons. */
const MARKUP = new RegExp(
  [
    /<\/?[a-z][^<>]{0,500}>/,
    /&#?\w{1,10};/,
    /@\[\d{1,30}\]|@[\w.-]+/,
    /:[a-z_][\w+-]{0,50}:/,
    /(?<![\p{L}\p{N}])(?:[:;=][-_'^]?[bdops3]|[8bx]-[do()]|<3|xd)(?![\p{L}\p{N}])/u,
  ]
    .map(({ source }) => source)
    .join('|'),
  'giu',
);

/** No platform cuts a text to fewer letters than this, unless it marks the cut. */
const MIN_CUT_LENGTH = 40;
/** Runs of this many letters stand in for words, so that scripts without spaces compare too. */
const RUN_LENGTH = 5;
const SIMILAR_SHARE = 0.5;

/** A text, taken apart for comparing. */
export interface ReadText {
  /** The text with a placeholder for each link, and without what platforms are known to change. */
  outline: string;
  links: string[];
  /** Only its letters and digits, without links and markup. */
  letters: string;
}

export function readText(text: string): ReadText {
  const links: string[] = [];
  const withoutLinks = text
    .normalize('NFKC')
    .replace(HOST_OF_MENTION, '$1')
    .replace(LINK, (found) => {
      const link = found.replace(PUNCTUATION_AFTER_LINK, '');
      links.push(link.toLowerCase().replace(/^(https?:\/\/)?(www\.)?|\/$/g, ''));
      return `\ufffc${found.slice(link.length)}`;
    });
  return {
    outline: withoutLinks
      .replace(MENTION_OR_HASHTAG, (name) => name.toLowerCase())
      .replace(DROPPED_BY_PLATFORMS, ''),
    links,
    letters: withoutLinks
      .replace(MARKUP, '')
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, ''),
  };
}

/**
 * Compares what Crier sent with what a listing shows. The two ends of the scale carry the risk.
 * A wrong `same` reports an unsent post as published, and a wrong `different` sends a post twice.
 * So both need clear evidence, and whatever lies between them is left to a person.
 *
 * `shortener` is the host that the platform puts in place of a link. Such a link matches any link.
 */
export function compareTexts(sent: ReadText, listed: ReadText, shortener?: string): Likeness {
  const isShortened = (link: string): boolean =>
    shortener !== undefined && link.startsWith(`${shortener}/`);
  const hasSameLinks =
    sent.links.length === listed.links.length &&
    listed.links.every((link, index) => isShortened(link) || link === sent.links[index]);
  if (sent.outline === listed.outline && hasSameLinks) return 'same';

  // A server may show only the start of a long address.
  const isKnown = (link: string): boolean =>
    isShortened(link) || sent.links.some((own) => own.startsWith(link));
  const [ours, theirs] = [sent.letters, listed.letters];
  const isCut =
    theirs !== '' &&
    ours.startsWith(theirs) &&
    (theirs.length >= MIN_CUT_LENGTH || listed.outline.endsWith('...'));
  if (ours === theirs || isCut) return listed.links.every(isKnown) ? 'rewritten' : 'similar';

  if (ours === '' || theirs === '') return listed.links.some(isKnown) ? 'similar' : 'different';
  if (ours.startsWith(theirs) || theirs.startsWith(ours)) return 'similar';
  const [kept, borrowed] = [shareOfRuns(ours, theirs), shareOfRuns(theirs, ours)];
  // A text that holds all of ours may be ours with a few words added, such as the name of a mention.
  const isSimilar = Math.min(kept, borrowed) >= (kept === 1 ? SIMILAR_SHARE / 2 : SIMILAR_SHARE);
  return isSimilar ? 'similar' : 'different';
}

/** The share of one text's runs of letters that the other text has too. */
function shareOfRuns(letters: string, other: string): number {
  const length = Math.min(RUN_LENGTH, letters.length, other.length);
  const runsOf = (text: string): string[] =>
    Array.from({ length: text.length - length + 1 }, (_, start) =>
      text.slice(start, start + length),
    );
  const [runs, known] = [runsOf(letters), new Set(runsOf(other))];
  return runs.filter((run) => known.has(run)).length / runs.length;
}
