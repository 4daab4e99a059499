import { IconBrandX } from '@tabler/icons-react';
import { choice, list, MADE_WITH_AI, number, PAID_PARTNERSHIP, REPLIERS } from './option-fields.js';
import type { PlatformProfile } from './profile.js';

export const x: PlatformProfile = {
  name: 'X',
  icon: IconBrandX,
  color: '#343a40',
  options: {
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
  groupDefaults: { poll: { choices: [], durationMinutes: 1440 } },
};
