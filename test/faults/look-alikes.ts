/** It has no width, so neither a reader nor Crier's matching sees it. */
const WORD_JOINER = '\u2060';

/** An option that no listing shows, and how to find it in the request that made a stored post. */
const HIDDEN_OPTIONS = {
  X: { options: { x: { madeWithAi: true } }, isIn: ({ sent }) => sent.made_with_ai === true },
  MASTODON: {
    options: { mastodon: { language: 'cy' } },
    isIn: ({ fields }) => fields.language === 'cy',
  },
  THREADS: {
    options: { threads: { replyAudience: 'MENTIONED' } },
    isIn: ({ sent }) => sent.reply_control === 'mentioned_only',
  },
};

// Each of these gives posts, each with `isCopy`, which tells whether a stored post came from it.

export function aPlainPost(mark: string) {
  const text = `Post ${mark}`;
  return [{ text, isCopy: (stored) => stored.text.includes(text) }];
}

export function twinsWithDifferentLinks(mark: string) {
  return ['example.com/red', 'example.com/blue'].map((link) => ({
    text: `Twin ${mark} https://${link}`,
    isCopy: ({ text }) => text.includes(mark) && text.includes(link),
  }));
}

/** Where the platform has no hidden option, an invisible character stands in for one. */
export function identicalTwins(mark: string, platform: string) {
  const text = `Twin ${mark}`;
  const { isIn, ...signed } = HIDDEN_OPTIONS[platform] ?? {
    text: `Twin${WORD_JOINER} ${mark}`,
    isIn: (stored) => stored.text.includes(WORD_JOINER),
  };
  return [
    { text, isCopy: (stored) => stored.text.includes(mark) && !isIn(stored) },
    { text, ...signed, isCopy: (stored) => stored.text.includes(mark) && isIn(stored) },
  ];
}
