// A platform with its adapter. `world.posts` is the truth, which Crier never sees whole.

export const FAITHFUL = {
  /** What the listing shows for a text. */
  rewrite: (text) => text,
  shortener: undefined,
  enforcesKey: false,
  hasListing: true,
  hidesPrivatePosts: false,
  showsMediaCount: true,
  canPrepareAhead: false,
  listingLagMs: 0,
  clockOffsetMs: 0,
  sendsDate: true,
};

export const copiesOf = ({ posts }, owner, step) =>
  posts.filter((post) => post.owner === owner && post.step === step);

export const toPublished = ({ id }) => ({ externalId: id, url: null });

/** A request takes effect. It is `{ owner, step, parentId, content }`; others' posts have no owner. */
export function land(world, request, { lagMs = 0, processingMs = 0 } = {}) {
  const { platform, now, posts } = world;
  const { owner, step, content } = request;
  const copies = owner === null ? [] : copiesOf(world, owner, step);
  if (platform.enforcesKey && copies.length > 0) return copies[0];

  const { text, mediaCount } = content.parts[step];
  const post = {
    ...request,
    id: owner === null ? `other-${posts.length}` : `${owner}.${step}${'+'.repeat(copies.length)}`,
    text: platform.rewrite(text, mediaCount),
    mediaCount,
    landedAt: now,
    lagMs,
    processingMs,
  };
  world.posts = [...posts, post];
  return post;
}

const wholeSeconds = (time) => new Date(Math.floor(time / 1000) * 1000);

/** The answer's `Date` header. */
export const platformTimeOf = ({ platform, now }) =>
  platform.sendsDate ? wholeSeconds(now + platform.clockOffsetMs) : null;

/** The adapter's `lookUp`, with any time to wait already by the database's clock. */
export function lookUp(world, { owner, step, parentId, content }, since) {
  const { platform, now } = world;
  const processingUntil = ({ landedAt, processingMs }) =>
    now < landedAt + processingMs ? new Date(now + 30_000) : undefined;

  if (platform.enforcesKey) {
    const [post] = copiesOf(world, owner, step);
    if (!post) return { outcome: 'safe-to-resend' };
    const until = processingUntil(post);
    return until
      ? { outcome: 'processing', retryAt: until.getTime() }
      : { outcome: 'found', post: toPublished(post) };
  }
  if (!platform.hasListing) return { outcome: 'cannot-tell', reason: 'It has no listing.' };

  const isHidden = ({ isPrivate }) => isPrivate && platform.hidesPrivatePosts;
  const posts = [];
  for (const post of world.posts) {
    if (post.parentId !== parentId || isHidden(post.content)) continue;
    const createdAt = wholeSeconds(post.landedAt + platform.clockOffsetMs);
    if (now < post.landedAt + post.lagMs || createdAt < since) continue;
    posts.push({
      post: toPublished(post),
      createdAt,
      texts: [post.text],
      mediaCount: platform.showsMediaCount ? post.mediaCount : null,
      processingUntil: processingUntil(post),
    });
  }
  const blindSpot = isHidden(content) ? 'It does not list private posts.' : null;
  return { outcome: 'listed', posts, blindSpot, shortener: platform.shortener };
}
