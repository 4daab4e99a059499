import { IconBrandMastodon } from '@tabler/icons-react';
import { SERVER, TOKEN_FIELDS } from './credential-fields.js';
import { choice, text, toggle } from './option-fields.js';
import type { PlatformProfile } from './profile.js';

export const mastodon: PlatformProfile = {
  name: 'Mastodon',
  icon: IconBrandMastodon,
  color: '#5b4bdb',
  credentials: { serverUrl: { ...SERVER, required: true }, accessToken: TOKEN_FIELDS.accessToken },
  options: {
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
};
