import type { Platform } from '#shared/contracts';
import type { ValidationIssue } from '#shared/errors';
import type { PlatformData } from '../../platforms/adapter.js';
import { definitionOf } from '../../platforms/registry.js';
import { optionsFor, partsFor, type PostContent } from '../../posts/post-content.js';
import type { MediaAbilities } from '../media-services.js';
import type { Prospect, ProspectOf } from './attachment.js';
import { checkAttachments } from './check-attachments.js';

/** What one channel would get of a post's media. */
export interface ChannelMedia {
  /** In the order of `partsFor`. */
  byPart: Prospect[][];
  issues: ValidationIssue[];
}

export function mediaOn(
  { platform, details }: { platform: Platform; details: PlatformData | null },
  content: PostContent,
  prospectOf: ProspectOf,
  abilities: MediaAbilities,
): ChannelMedia {
  const definition = definitionOf(platform);
  const { media: rules } = definition.rulesFor(details, optionsFor(content, platform));
  const destination = { platformName: definition.displayName, rules, abilities };
  const parts = partsFor(content, platform).map(({ mediaIds, mediaPath }) => {
    const prospects = mediaIds.flatMap((id) => prospectOf(id, rules) ?? []);
    return { prospects, issues: checkAttachments(prospects, mediaPath, destination) };
  });
  return {
    byPart: parts.map(({ prospects }) => prospects),
    issues: parts.flatMap(({ issues }) => issues),
  };
}
