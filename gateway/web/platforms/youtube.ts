import { IconBrandYoutube } from '@tabler/icons-react';
import { choice, list, NEEDED, text, toggle } from './option-fields.js';
import type { PlatformProfile } from './profile.js';

export const youtube: PlatformProfile = {
  name: 'YouTube',
  icon: IconBrandYoutube,
  color: '#d92020',
  isMediaFirst: true,
  options: {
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
