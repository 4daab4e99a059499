import { IconBrandInstagram } from '@tabler/icons-react';
import { KIND, list, MADE_WITH_AI, number, toggle } from './option-fields.js';
import type { PlatformProfile } from './profile.js';

export const instagram: PlatformProfile = {
  name: 'Instagram',
  icon: IconBrandInstagram,
  color: '#c9307a',
  isMediaFirst: true,
  options: {
    kind: KIND,
    collaborators: list('Collaborators', 'Up to three usernames.'),
    coverOffsetMs: number("Reel's cover, in ms"),
    shareToFeed: toggle('Show a reel in the feed too', true),
    madeWithAi: MADE_WITH_AI,
  },
};
