import type { Database } from '#shared/database';
import type { ValidationIssue } from '#shared/errors';
import type { ChannelRow } from '../../channels/index.js';
import {
  keyOfOrder,
  type MediaAbilities,
  renderedMediaByIds,
  type RenditionOrder,
} from '../../media/index.js';
import { mediaIdsIn, type PostContent } from '../post-content.js';
import { type Attachments, fromLibrary, type PlannedAttachment } from './attachment.js';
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

  const planAttachment = fromLibrary(await renderedMediaByIds(db, ids), abilities);
  const surveyed = channels.map((channel) => {
    const { byPart, issues } = mediaOn(channel, content, planAttachment, abilities);
    return { id: channel.id, issues, planned: byPart.flat() };
  });
  const orders = surveyed.flatMap(({ planned }) => planned.flatMap(({ order }) => order ?? []));
  return {
    issues: surveyed.flatMap(({ issues }) => issues),
    orders: [...new Map(orders.map((order) => [keyOfOrder(order), order])).values()],
    attachments: new Map(surveyed.map(({ id, planned }) => [id, attachmentsOf(planned)])),
  };
}

function attachmentsOf(planned: PlannedAttachment[]): Attachments {
  return Object.fromEntries(
    planned.flatMap(({ mediaId, file, facts, altText, changes }) =>
      file === null ? [] : [[mediaId, { mediaId, file, facts, altText, changes }]],
    ),
  );
}
