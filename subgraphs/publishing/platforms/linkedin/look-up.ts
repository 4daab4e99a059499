import { err, ok } from 'neverthrow';
import { z } from 'zod';
import type { Account, LookUpResult, Step } from '../adapter-interface/adapter.js';
import type { PlatformResult } from '../adapter-interface/fault.js';
import { savedUploads } from '../adapter-toolkit/saved-uploads.js';
import { isPage } from './account.js';
import { encodeUrn, type LinkedInApi, nextStart, PAGE_SIZE, pagingSchema } from './api.js';
import { ACCESS_DENIED } from './faults.js';
import { comparableText, fromLittleText } from './little-text.js';
import { postWithUrn } from './publish.js';
import { uploadProgress } from './upload.js';

const MAX_PAGES = 10;
const PUBLISHING_WAIT_MS = 15_000;

const mediaItem = z.object({ id: z.string() });
const listedPost = z.object({
  id: z.string(),
  commentary: z.string().default(''),
  createdAt: z.number(),
  lifecycleState: z.string(),
  content: z
    .object({
      media: mediaItem.optional(),
      multiImage: z.object({ images: z.array(mediaItem) }).optional(),
      article: z.object({ thumbnail: z.string().optional() }).optional(),
    })
    .default({}),
});
type ListedPost = z.infer<typeof listedPost>;

const listAnswer = z.object({ elements: z.array(listedPost), paging: pagingSchema });

export async function lookUp(
  step: Step,
  author: Account,
  since: Date,
  api: LinkedInApi,
): PlatformResult<LookUpResult> {
  if (step.root) return ok(cannotTell('Crier cannot list the comments on a LinkedIn post.'));
  if (!isPage(author)) return ok(cannotTell("LinkedIn does not let apps list a member's posts."));

  const finder = `/rest/posts?q=author&author=${encodeUrn(author.externalId)}&sortBy=CREATED`;
  const recent = new Map<string, ListedPost>();
  let start: number | null = 0;
  for (let page = 0; page < MAX_PAGES; page += 1) {
    const answer = await api.read(`${finder}&start=${start}&count=${PAGE_SIZE}`, listAnswer, {
      headers: { 'x-restli-method': 'FINDER' },
    });
    if (answer.isErr()) {
      const { code, message } = answer.error;
      return code === ACCESS_DENIED ? ok(cannotTell(message)) : err(answer.error);
    }
    const { elements, paging } = answer.value;
    const fresh = elements.filter(({ createdAt }) => createdAt >= since.getTime());
    // Posts are kept by id, because a post that is made meanwhile makes another one appear on two
    // pages.
    for (const post of fresh) recent.set(post.id, post);
    start = nextStart(paging, start);
    if (start === null || fresh.length < elements.length) {
      return ok(findAmong([...recent.values()], step));
    }
  }
  return ok(cannotTell('The page has posted too much since then to search it all.'));
}

function findAmong(recent: ListedPost[], step: Step): LookUpResult {
  const [upload] = savedUploads(step, uploadProgress);
  const text = comparableText(step.text);
  const notFailed = recent.filter(({ lifecycleState }) => lifecycleState !== 'PUBLISH_FAILED');
  const withUpload = upload && notFailed.find((post) => firstMediaOf(post) === upload.urn);
  const alike = withUpload
    ? [withUpload]
    : notFailed.filter((post) => comparableText(fromLittleText(post.commentary)) === text);

  if (alike.some(({ lifecycleState }) => lifecycleState === 'PUBLISH_REQUESTED')) {
    return { outcome: 'processing', retryAt: new Date(Date.now() + PUBLISHING_WAIT_MS) };
  }
  if (withUpload) return { outcome: 'found', post: postWithUrn(withUpload.id) };
  if (text === '' && alike.length > 0) {
    return cannotTell('The page has a post that may be this one, but no words to compare.');
  }
  const candidates = alike.map(({ id, createdAt }) => ({
    post: postWithUrn(id),
    createdAt: new Date(createdAt),
  }));
  return { outcome: 'candidates', candidates };
}

function firstMediaOf({ content }: ListedPost): string | undefined {
  return content.media?.id ?? content.multiImage?.images[0]?.id ?? content.article?.thumbnail;
}

function cannotTell(reason: string): LookUpResult {
  return { outcome: 'cannot-tell', reason };
}
