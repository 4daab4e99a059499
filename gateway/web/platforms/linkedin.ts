import { IconBrandLinkedin } from '@tabler/icons-react';
import { text } from './option-fields.js';
import type { PlatformProfile } from './profile.js';

export const linkedin: PlatformProfile = {
  name: 'LinkedIn',
  icon: IconBrandLinkedin,
  color: '#0a5ba8',
  options: {
    'article.url': text("Link card's address"),
    'article.title': text("Link card's title"),
    'article.description': text("Link card's description"),
    videoTitle: text("Video's title"),
  },
  groupDefaults: { article: { url: '', title: '' } },
};
