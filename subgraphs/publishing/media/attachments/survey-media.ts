import type { Database } from '#shared/database';
import type { ValidationIssue } from '#shared/errors';
import type { ChannelRow } from '../../channels/channel.queries.js';
import { mediaIdsIn, type PostContent } from '../../posts/post-content.js';
import type { MediaAbilities } from '../media-services.js';
import { keyOfOrder, type RenditionOrder } from '../renditions/make-rendition.js';
import { renderedMediaByIds } from '../renditions/rendition.queries.js';
import { type Attachments, fromLibrary, type Prospect } from './attachment.js';
import { mediaOn } from './channel-media.js';

/** How a post's media stands on all its channels. */
export interface MediaSurvey {
  issues: ValidationIssue[];
  /** The renditions that are still to be made. */
  orders: RenditionOrder[];
  /** By channel id. Complete only where there are no issues and no orders. */
  attachments: Map<string, Attachments>;
}

/** One query and no work on files, so it may run under a post's lock. A post without media costs none. */
export async function surveyMedia(
  db: Database,
  content: PostContent,
  channels: ChannelRow[],
  abilities: MediaAbilities,
): Promise<MediaSurvey> {
  const ids = mediaIdsIn(content);
  if (ids.length === 0) return { issues: [], orders: [], attachments: new Map() };

  const prospectOf = fromLibrary(await renderedMediaByIds(db, ids), abilities);
  const surveyed = channels.map((channel) => {
    const { byPart, issues } = mediaOn(channel, content, prospectOf, abilities);
    return { id: channel.id, issues, prospects: byPart.flat() };
  });
  const orders = surveyed.flatMap(({ prospects }) => prospects.flatMap(({ order }) => order ?? []));
  return {
    issues: surveyed.flatMap(({ issues }) => issues),
    orders: [...new Map(orders.map((order) => [keyOfOrder(order), order])).values()],
    attachments: new Map(surveyed.map(({ id, prospects }) => [id, attachmentsOf(prospects)])),
  };
}

function attachmentsOf(prospects: Prospect[]): Attachments {
  return Object.fromEntries(
    prospects.flatMap(({ mediaId, file, facts, altText, changes }) =>
      file === null ? [] : [[mediaId, { mediaId, file, facts, altText, changes }]],
    ),
  );
}
