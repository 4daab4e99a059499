import type { EmittedEvent } from '#shared/jobs';
import type { Context } from '#shared/runtime';
import { postById } from '../posts/index.js';
import type { Notice, NoticeKind } from './notices.js';

const EXCERPT_LENGTH = 100;

/** A notice, with the time of its event and the details of its post. */
export interface FullNotice extends Notice {
  occurredAt: Date;
  excerpt: string | null;
  authorId: string | null;
  /** The address of its page in the console. */
  pageUrl: string;
}

export async function fullNoticeOf(
  context: Context,
  kind: NoticeKind,
  { data, occurredAt }: EmittedEvent,
): Promise<FullNotice> {
  const notice = kind.describe(data);
  const post = notice.postId === undefined ? null : await postById(context, notice.postId);
  const defaultPath = notice.postId === undefined ? '/channels' : `/posts/${notice.postId}`;
  return {
    ...notice,
    pageUrl: context.runtime.publicUrl + (notice.actionPath ?? defaultPath),
    occurredAt,
    excerpt: post && excerptOf(post.text),
    authorId: post?.createdById ?? null,
  };
}

function excerptOf(text: string): string {
  const characters = Array.from(text.slice(0, EXCERPT_LENGTH * 2 + 1));
  return (
    characters.slice(0, EXCERPT_LENGTH).join('') + (characters.length > EXCERPT_LENGTH ? '…' : '')
  );
}
