import { COMPANY, type Database, jsonb, loaderOfOne, sql } from '#shared/database';
import type { ValidationIssue } from '#shared/errors';
import type { ChannelRow } from '../../channels/channel.queries.js';
import { mediaIdsIn, type PostContent } from '../../posts/post-content.js';
import type { MediaAbilities } from '../media-services.js';
import { asSubmitted, type Attachments } from './attachment.js';
import { mediaOn } from './channel-media.js';
import { surveyMedia } from './survey-media.js';

// A delivery keeps its own copy of what was submitted, so nothing done in the library changes it.

type SavedPost = PostContent & { id: string };

/** `attachments` is by channel id. */
export async function fixAttachments(
  tx: Database,
  postId: string,
  attachments: Map<string, Attachments>,
): Promise<void> {
  if (attachments.size === 0) return;
  await tx.execute(sql`
    update publishing.delivery set attachments = ${jsonb(Object.fromEntries(attachments))} -> channel_id::text
    where company_id = ${COMPANY} and post_id = ${postId}`);
}

export const attachmentsOfDelivery = loaderOfOne(
  (db, ids) =>
    db.rows<{ id: string; attachments: Attachments | null }>(sql`
      select id, attachments from publishing.delivery where company_id = ${COMPANY} and id = any(${ids})`),
  (delivery) => delivery.id,
);

/** Whether what was submitted still meets its channels' rules. */
export async function checkSubmittedMedia(
  tx: Database,
  post: SavedPost,
  channels: ChannelRow[],
  abilities: MediaAbilities,
): Promise<ValidationIssue[]> {
  if (mediaIdsIn(post).length === 0) return [];
  const deliveries = await tx.rows<{ channelId: string; attachments: Attachments | null }>(sql`
    select channel_id, attachments from publishing.delivery where company_id = ${COMPANY} and post_id = ${post.id}`);
  return channels.flatMap((channel) => {
    const attachments = deliveries.find(({ channelId }) => channelId === channel.id)?.attachments;
    return mediaOn(channel, post, asSubmitted(attachments ?? {}), abilities).issues;
  });
}

/** Whether a channel would now get other alt text than the post was last submitted with. */
export async function hasNewAltText(
  tx: Database,
  post: SavedPost,
  channels: ChannelRow[],
  abilities: MediaAbilities,
): Promise<boolean> {
  const { attachments } = await surveyMedia(tx, post, channels, abilities);
  if (attachments.size === 0) return false;
  const changed = await tx.row(sql`
    select from publishing.delivery, jsonb_each(attachments) as submitted (media_id, attachment)
    where company_id = ${COMPANY} and post_id = ${post.id}
      and attachment -> 'altText'
        <> ${jsonb(Object.fromEntries(attachments))} #> array[channel_id::text, media_id, 'altText']
    limit 1`);
  return changed !== null;
}
