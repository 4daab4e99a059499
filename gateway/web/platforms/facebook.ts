import { IconBrandFacebook } from '@tabler/icons-react';
import { KIND, LINK_CARD } from './option-fields.js';
import type { PlatformProfile } from './profile.js';

export const facebook: PlatformProfile = {
  name: 'Facebook',
  icon: IconBrandFacebook,
  color: '#1464d8',
  options: { kind: KIND, link: LINK_CARD },
};
