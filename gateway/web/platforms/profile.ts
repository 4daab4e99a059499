import type { Icon } from '@tabler/icons-react';
import type { CredentialFields } from './credential-fields.js';
import type { OptionField } from './option-fields.js';

/** How the console shows a platform, and asks for what only that platform has. */
export interface PlatformProfile {
  name: string;
  icon: Icon;
  color: string;
  /** Its text is a caption under the picture. */
  isMediaFirst?: boolean;
  /** What connects it without OAuth. Default: tokens. */
  credentials?: CredentialFields;
  /** Its part of PostOptionsInput, by the path of each field in it. */
  options: Record<string, OptionField>;
  /** What GraphQL demands of a group of options once any of it is given, so that the API can name it. */
  groupDefaults?: Record<string, object>;
}
