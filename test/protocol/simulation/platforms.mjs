// Kinds of platform, each as awkward as a real one is known or reported to be.
import { FAITHFUL } from '../model/platform.mjs';

const EMOTICONS = { ':-)': '🙂', ':-D': '😀', 'X-D': '😆', '<3': '💓', ':shrug:': '🤷' };

/** The text of the HTML that snac or GoToSocial makes. snac finds an emoticon even inside a word. */
const renderMarkdown = (text) =>
  text
    .replace(/:-\)|:-D|X-D|<3|:shrug:/g, (emoticon) => EMOTICONS[emoticon])
    .replace(/\[([^\]]+)\]\([^)]+\)/g, '$1')
    .replace(/(\*{1,2}|`)(.+?)\1/g, '$2')
    .replace(/<\/?i>/g, '')
    .replace(/^\d+\. /gm, '');

/** Mastodon shows a mention without its server, and makes paragraphs. */
const renderPlain = (text) => text.replace(/(@\w+)@[\w.]+/g, '$1').replace(/\s*\n\s*/g, '\n');

/** X links bare domains too, and ends a link at the first character that a link cannot hold. */
const shortenLinks = (text) =>
  text.replace(
    /(https:\/\/)?(www\.)?example\.(com|org)[\w/?=-]*/g,
    (link) => `https://t.co/${link.length}aB`,
  );

const cutAt = (length, mark) => (text) => {
  const characters = [...text];
  return characters.length > length ? characters.slice(0, length).join('') + mark : text;
};

const KINDS = {
  'plain text': { rewrite: renderPlain, canPrepareAhead: true },
  'Markdown, hidden private posts': { rewrite: renderMarkdown, hidesPrivatePosts: true },
  'shortened links, lag': { rewrite: shortenLinks, shortener: 't.co', listingLagMs: 60_000 },
  // LinkedIn is reported to drop, without a word, all that follows a reserved character.
  'silent cuts, processing': { rewrite: (text) => text.replace(/\(.*/s, ''), processesPosts: true },
  'marked cuts, long lag': {
    rewrite: cutAt(60, '…'),
    listingLagMs: 600_000,
    showsMediaCount: false,
  },
  'enforced key': { enforcesKey: true, canPrepareAhead: true },
  'enforced key, containers': { enforcesKey: true, canPrepareAhead: true, processesPosts: true },
  'no listing': { hasListing: false },
};

export const PLATFORMS = Object.entries(KINDS).map(([name, traits]) => ({
  ...FAITHFUL,
  processesPosts: false,
  name,
  ...traits,
}));
