import { IconBrandTiktok } from '@tabler/icons-react';
import {
  choice,
  MADE_WITH_AI,
  NEEDED,
  number,
  PAID_PARTNERSHIP,
  text,
  toggle,
} from './option-fields.js';
import type { PlatformProfile } from './profile.js';

export const tiktok: PlatformProfile = {
  name: 'TikTok',
  icon: IconBrandTiktok,
  color: '#343a40',
  isMediaFirst: true,
  options: {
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
};
