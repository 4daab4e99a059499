import type { Platform } from '../../api/generated.js';

export type OptionField = { label: string; description?: string } & (
  | { kind: 'text' | 'number' | 'list' }
  | { kind: 'switch'; whenUnset?: boolean }
  | { kind: 'choice'; choices: Record<string, string> }
);

const text = (label: string, description?: string): OptionField => ({
  kind: 'text',
  label,
  description,
});
const number = (label: string, description?: string): OptionField => ({
  kind: 'number',
  label,
  description,
});
const list = (label: string, description?: string): OptionField => ({
  kind: 'list',
  label,
  description,
});
const toggle = (label: string, whenUnset = false): OptionField => ({
  kind: 'switch',
  label,
  whenUnset,
});
const choice = (
  label: string,
  choices: Record<string, string>,
  description?: string,
): OptionField => ({ kind: 'choice', label, choices, description });

const NEEDED = 'Needed to submit.';
const MADE_WITH_AI = toggle('Made with AI');
const PAID_PARTNERSHIP = toggle('Paid partnership');
const LINK_CARD = text('Link card', 'A post with one takes no media.');
const KIND = choice('Kind', { FEED: 'Feed', REEL: 'Reel', STORY: 'Story' });
const REPLIERS = {
  EVERYONE: 'Everyone',
  FOLLOWING: 'Accounts that you follow',
  MENTIONED: 'Accounts that it mentions',
};

/** Each platform's part of PostOptionsInput, by the path of each field in it. */
export const OPTION_FIELDS: Record<Platform, Record<string, OptionField>> = {
  BLUESKY: { languages: list('Languages', 'Up to three, such as en or pt-BR.') },
  FACEBOOK: { kind: KIND, link: LINK_CARD },
  INSTAGRAM: {
    kind: KIND,
    collaborators: list('Collaborators', 'Up to three usernames.'),
    coverOffsetMs: number("Reel's cover, in ms"),
    shareToFeed: toggle('Show a reel in the feed too', true),
    madeWithAi: MADE_WITH_AI,
  },
  LINKEDIN: {
    'article.url': text("Link card's address"),
    'article.title': text("Link card's title"),
    'article.description': text("Link card's description"),
    videoTitle: text("Video's title"),
  },
  MASTODON: {
    visibility: choice('Visibility', {
      PUBLIC: 'Public',
      UNLISTED: 'Unlisted',
      PRIVATE: 'Followers only',
      DIRECT: 'Accounts that it mentions',
    }),
    contentWarning: text('Content warning'),
    language: text('Language', 'Such as en.'),
    sensitive: toggle('Hide media until opened'),
  },
  SANDBOX: {
    failWith: choice(
      'Fail on purpose',
      {
        REJECTED: 'Refuse the post',
        UNAVAILABLE: 'Be unreachable',
        RATE_LIMITED: 'Ask to wait',
        LOST_REQUEST: 'Lose the request',
        LOST_ANSWER: 'Lose the answer',
        UNCONFIRMED: 'Leave it unconfirmed',
        TOKEN_REVOKED: 'Refuse the token',
      },
      'To see how Crier copes.',
    ),
    times: number('Times to fail'),
    part: number('Part that fails', '0 is the post itself.'),
    onlyHandle: text('Fail only on the channel'),
  },
  THREADS: {
    replyAudience: choice('Who may reply', REPLIERS),
    topic: text('Topic'),
    link: LINK_CARD,
  },
  TIKTOK: {
    privacy: choice(
      'Who can see it',
      {
        PUBLIC_TO_EVERYONE: 'Everyone',
        MUTUAL_FOLLOW_FRIENDS: 'Friends',
        FOLLOWER_OF_CREATOR: 'Followers',
        SELF_ONLY: 'Only you',
      },
      NEEDED,
    ),
    photoTitle: text('Title above photos'),
    coverAtMs: number("Video's cover, in ms"),
    allowComments: toggle('Allow comments'),
    allowDuet: toggle('Allow duets'),
    allowStitch: toggle('Allow stitches'),
    promotesOwnBusiness: toggle('Promotes your own business'),
    paidPartnership: PAID_PARTNERSHIP,
    madeWithAi: MADE_WITH_AI,
  },
  X: {
    replyAudience: choice('Who may reply', {
      ...REPLIERS,
      SUBSCRIBERS: 'Subscribers',
      VERIFIED: 'Verified accounts',
    }),
    'poll.choices': list('Poll choices', 'Two to four.'),
    'poll.durationMinutes': number("Poll's length, in minutes"),
    paidPartnership: PAID_PARTNERSHIP,
    madeWithAi: MADE_WITH_AI,
  },
  YOUTUBE: {
    title: text('Title', NEEDED),
    privacy: choice('Who can watch', {
      PUBLIC: 'Everyone',
      UNLISTED: 'Anyone with the link',
      PRIVATE: 'Only you',
    }),
    tags: list('Tags'),
    categoryId: text('Category number'),
    notifySubscribers: toggle('Notify subscribers', true),
    madeForKids: toggle('Made for kids'),
    containsSyntheticMedia: toggle('Altered or generated content'),
  },
};

/** What GraphQL demands of a group once any field of it is given, so that the API can name it. */
export const GROUP_DEFAULTS: Record<string, object> = {
  'linkedin.article': { url: '', title: '' },
  'x.poll': { choices: [], durationMinutes: 1440 },
};
