import { IconBrandThreads } from '@tabler/icons-react';
import { choice, LINK_CARD, REPLIERS, text } from './option-fields.js';
import type { PlatformProfile } from './profile.js';

export const threads: PlatformProfile = {
  name: 'Threads',
  icon: IconBrandThreads,
  color: '#343a40',
  options: {
    replyAudience: choice('Who may reply', REPLIERS),
    topic: text('Topic'),
    link: LINK_CARD,
  },
};
