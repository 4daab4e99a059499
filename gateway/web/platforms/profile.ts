import type { Icon } from '@tabler/icons-react';
import type { CredentialFields } from './credential-fields.js';
import type { OptionField } from './option-fields.js';

/** How the console shows a platform, and asks for what only that platform has. */
export interface PlatformProfile {
  name: string;
  icon: Icon;
  color: string;
  /** The platform shows a post's text as a caption under the picture. */
  isMediaFirst?: boolean;
  /** These fields connect a channel without OAuth. The default asks for tokens. */
  credentials?: CredentialFields;
  /** Describes each field in the platform's part of PostOptionsInput, by the field's path. */
  options: Record<string, OptionField>;
  /**
   * Fills a group's required fields once any option in the group is given. Without them GraphQL
   * would reject the whole request, and the API could not name the field that is missing.
   */
  groupDefaults?: Record<string, object>;
}
