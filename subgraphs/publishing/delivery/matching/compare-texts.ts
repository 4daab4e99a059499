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

/**
 * A web address, with or without its scheme. It ends where ASCII ends, because many scripts put no
 * space after it. The bounds keep the search linear in the text's length.
 */
const LINK =
  /https?:\/\/[!#-;=?-~]+|(?<![\w@.-])(?:[a-z\d-]{1,63}\.){1,8}[a-z]{2,24}(?![\w@-])(?:\/[!#-;=?-~]*)?/gi;
const PUNCTUATION_AFTER_LINK = /[.,;:!?'’…*_)\]]{1,10}$/;
/** Normalizing a run of accents takes the square of its length, and no writing needs a long one. */
const LONG_RUN_OF_ACCENTS = /([\p{M}\uff9e\uff9f]{30})[\p{M}\uff9e\uff9f]+/gu;
const NOT_LETTERS = /[^\p{L}\p{N}]+/gu;
/** Facebook shows a Page's name in place of this. */
const NAME_TAG = /@\[\d{1,30}\]/;
const HOST_OF_MENTION = /(@[\w.-]{1,100})@[\w.-]{1,253}\w/g;
const MENTION_OR_HASHTAG = /[@#][\p{L}\p{N}_.-]+/gu;
/** Threads drops the sign of a hashtag, and servers that read Markdown drop the emphasis marks. */
const DROPPED_BY_PLATFORMS = /[\s#*_~`\p{Default_Ignorable_Code_Point}]+/gu;

/** What a server may turn into a picture or a name, or remove: tags, entities, mentions and emoticons. */
const MARKUP = new RegExp(
  [
    /<\/?[a-z][^<>]{0,500}>/,
    /&#?\w{1,10};/,
    NAME_TAG,
    /@[\w.-]+/,
    /:[a-z_][\w+-]{0,50}:/,
    /(?<![\p{L}\p{N}])(?:[:;=][-_'^]?[bdops3]|[8bx]-[do()]|<3|xd)(?![\p{L}\p{N}])/u,
  ]
    .map(({ source }) => source)
    .join('|'),
  'giu',
);

/** A text of this many letters, of which this share is from ours, may be ours rewritten and then cut. */
const MIN_EXCERPT_LENGTH = 40;
const EXCERPT_SHARE = 0.8;
const MAX_NAME_LENGTH = 100;
/** When a server pads words, at least this share of the letters is still ours. */
const PADDED_SHARE = 0.6;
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
  /** Those of its links and markup too. A cut may go through one of them, and leave a stump. */
  allLetters: string;
  /** How many of `letters` do not touch a link. A platform may take the others for part of it. */
  safeLetterCount: number;
  nameTagCount: number;
}

export function readText(text: string): ReadText {
  const links: string[] = [];
  const normalized = text
    .replace(LONG_RUN_OF_ACCENTS, '$1')
    .normalize('NFKC')
    .replace(HOST_OF_MENTION, '$1');
  const withoutLinks = normalized.replace(LINK, (found) => {
    const link = found.replace(PUNCTUATION_AFTER_LINK, '');
    links.push(toComparableLink(link));
    return `\ufffc${found.slice(link.length)}`;
  });
  const withoutMarkup = withoutLinks.replace(MARKUP, '');
  const letters = lettersOf(withoutMarkup);
  return {
    outline: withoutLinks
      .replace(MENTION_OR_HASHTAG, (name) => name.toLowerCase())
      .replace(DROPPED_BY_PLATFORMS, ''),
    links,
    letters,
    allLetters: withoutMarkup === normalized ? letters : lettersOf(normalized),
    safeLetterCount: (links.length === 0
      ? letters
      : lettersOf(withoutMarkup.replace(/\ufffc\S*/g, ''))
    ).length,
    nameTagCount: normalized.split(NAME_TAG).length - 1,
  };
}

/** A Greek sigma has another small form at a word's end, and a cut can make any place the end. */
function lettersOf(text: string): string {
  return text.toLowerCase().replaceAll('ς', 'σ').replace(NOT_LETTERS, '');
}

/** Only a host is the same in capitals. Two short links often differ in nothing else. */
function toComparableLink(link: string): string {
  return link
    .replace(/^(https?:\/\/)?(www\.)?|\/$/gi, '')
    .replace(/^[^/]+/, (host) => host.toLowerCase());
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
  const isFormOf = (link: string, own: string): boolean => own.startsWith(link);
  const fullLinks = listed.links.filter((link) => !isShortened(link));
  if (couldBeLeftOf(sent, listed))
    return isSubsequence(fullLinks, sent.links, isFormOf) ? 'rewritten' : 'similar';

  const [ours, theirs] = [sent.letters, listed.letters];
  const hasRoomForNames = theirs.length - ours.length <= sent.nameTagCount * MAX_NAME_LENGTH;
  if (hasRoomForNames && isSubsequence(ours, theirs)) return 'similar';
  if (ours === '' || theirs === '') {
    const [link] = listed.links;
    const isShared =
      link !== undefined &&
      (isShortened(link) || sent.links.some((own) => isFormOf(link, own) || link.startsWith(own)));
    return isShared ? 'similar' : 'different';
  }
  if (theirs.startsWith(ours)) return 'similar';
  // Some servers add letters inside words, which breaks every run of a short text.
  if (ours.length >= theirs.length * PADDED_SHARE && isSubsequence(ours, theirs)) return 'similar';
  const [kept, borrowed] = [shareOfRuns(ours, theirs), shareOfRuns(theirs, ours)];
  if (theirs.length >= MIN_EXCERPT_LENGTH && borrowed >= EXCERPT_SHARE) return 'similar';
  // A text that holds all of ours may be ours with a few words added, such as the name of a mention.
  const isSimilar = Math.min(kept, borrowed) >= (kept === 1 ? SIMILAR_SHARE / 2 : SIMILAR_SHARE);
  return isSimilar ? 'similar' : 'different';
}

/**
 * Whether a server could have made the listed words by taking letters out of ours. It may cut off
 * any end, and it may drop letters anywhere, as with the numbers of a list or an emoticon in a word.
 */
function couldBeLeftOf(sent: ReadText, { letters, allLetters }: ReadText): boolean {
  if (allLetters !== '' && sent.allLetters.startsWith(allLetters)) return true;
  if (letters === '') return sent.letters === '';
  return (
    sent.letters.startsWith(letters) ||
    (letters.length >= sent.safeLetterCount / 2 && isSubsequence(letters, sent.letters))
  );
}

/** Whether all of `part` is in `whole`, in the same order. */
function isSubsequence(
  part: ArrayLike<string>,
  whole: ArrayLike<string>,
  matches = (one: string, other: string): boolean => one === other,
): boolean {
  let found = 0;
  for (let place = 0; place < whole.length && found < part.length; place += 1)
    if (matches(part[found] ?? '', whole[place] ?? '')) found += 1;
  return found === part.length;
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
