import { required } from '#shared/errors';
import type { PublishedPost, Step } from '../../adapter-interface/adapter.js';
import type { PlatformResult } from '../../adapter-interface/fault.js';
import { createdAnswer, type GraphApi } from './graph-api.js';
import { type Candidates, type ListedPost, matchByText } from './listed-posts.js';
import { type Edge, readEdge } from './paging.js';

export async function publishComment(step: Step, api: GraphApi): PlatformResult<PublishedPost> {
  const created = await api.publish(commentsPath(step), createdAnswer, { message: step.text });
  return created.map(({ id }) => ({ externalId: id, url: null }));
}

/** Reads all the comments, because Meta lists them in no reliable order. */
export async function lookUpComment(
  step: Step,
  comments: Omit<Edge<ListedPost>, 'path'>,
  api: GraphApi,
): PlatformResult<Candidates> {
  const listing = await readEdge(api, { ...comments, path: commentsPath(step) });
  return listing.map((listed) => matchByText(listed, step.text));
}

function commentsPath({ root }: Step): string {
  return `/${required(root, 'the post to comment on').externalId}/comments`;
}
