import type { Platform } from '#shared/contracts';
import type { ValidationIssue } from '#shared/errors';
import type { MediaAbilities } from '../../media/index.js';
import { definitionOf, type PlatformData } from '../../platforms/index.js';
import { optionsFor, partsFor, type PostContent } from '../post-content.js';
import type { AttachmentPlanner, PlannedAttachment } from './attachment.js';
import { checkAttachments } from './check-attachments.js';

/** What one channel would get of a post's media. */
export interface ChannelMedia {
  /** Each part's attachments, in the order of `partsFor`. */
  byPart: PlannedAttachment[][];
  issues: ValidationIssue[];
}

export function mediaOn(
  { platform, details }: { platform: Platform; details: PlatformData | null },
  content: PostContent,
  planAttachment: AttachmentPlanner,
  abilities: MediaAbilities,
): ChannelMedia {
  const definition = definitionOf(platform);
  const { media: rules } = definition.rulesFor(details, optionsFor(content, platform));
  const channelRules = { platformName: definition.displayName, rules, abilities };
  const parts = partsFor(content, platform).map(({ mediaIds, mediaPath }) => {
    const planned = mediaIds.flatMap((id) => planAttachment(id, rules) ?? []);
    return { planned, issues: checkAttachments(planned, mediaPath, channelRules) };
  });
  return {
    byPart: parts.map(({ planned }) => planned),
    issues: parts.flatMap(({ issues }) => issues),
  };
}
