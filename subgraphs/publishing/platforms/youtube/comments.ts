import { z } from 'zod';
import type { Account, LookUpResult, PublishedPost } from '../adapter-interface/adapter.js';
import type { PlatformResult } from '../adapter-interface/fault.js';
import type { YouTubeApi } from './api.js';
import { listSince, TOO_MANY_TO_SEARCH } from './recent-items.js';
import { isSameText } from './text.js';

export interface Comment {
  text: string;
  videoId: string;
  channel: Account;
}

const createdAnswer = z.object({ id: z.string().min(1) });

const listedThread = z
  .object({
    id: z.string(),
    snippet: z.object({
      topLevelComment: z.object({
        snippet: z.object({
          textDisplay: z.string(),
          textOriginal: z.string().optional(),
          publishedAt: z.coerce.date(),
          authorChannelId: z.object({ value: z.string() }).optional(),
        }),
      }),
    }),
  })
  .transform(({ id, snippet }) => ({ id, ...snippet.topLevelComment.snippet }));

export async function publishComment(
  { text, videoId, channel }: Comment,
  api: YouTubeApi,
): PlatformResult<PublishedPost> {
  const topLevelComment = { snippet: { textOriginal: text } };
  const json = { snippet: { videoId, channelId: channel.externalId, topLevelComment } };
  const created = await api.read(
    { url: api.urlOf('commentThreads'), method: 'POST', query: { part: 'snippet' }, json },
    createdAnswer,
  );
  return created.map(({ id }) => commentWithId(id, videoId));
}

export async function lookUpComment(
  { text, videoId, channel }: Comment,
  since: Date,
  api: YouTubeApi,
): PlatformResult<LookUpResult> {
  const query = {
    part: 'snippet',
    videoId,
    order: 'time',
    textFormat: 'plainText',
    maxResults: '100',
  };
  const recent = await listSince(
    since,
    { resource: 'commentThreads', query, item: listedThread },
    api,
  );
  return recent.map((threads) => {
    if (threads === null) return TOO_MANY_TO_SEARCH;
    const candidates = threads
      .filter(({ authorChannelId }) => authorChannelId?.value === channel.externalId)
      .filter(({ textOriginal, textDisplay }) => isSameText(text, textOriginal ?? textDisplay))
      .map(({ id, publishedAt }) => ({ post: commentWithId(id, videoId), createdAt: publishedAt }));
    return { outcome: 'candidates', candidates };
  });
}

function commentWithId(id: string, videoId: string): PublishedPost {
  return { externalId: id, url: `https://www.youtube.com/watch?v=${videoId}&lc=${id}` };
}
