import { IconFlask } from '@tabler/icons-react';
import { choice, number, text } from './option-fields.js';
import type { PlatformProfile } from './profile.js';

export const sandbox: PlatformProfile = {
  name: 'Sandbox',
  icon: IconFlask,
  color: '#0c8599',
  credentials: {
    handle: {
      label: 'Handle',
      required: true,
      description: 'Any name. Its posts go to a page that Crier serves.',
    },
  },
  options: {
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
};
