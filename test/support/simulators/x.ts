import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import { z } from 'zod';
import {
  BearerTokenSimulator,
  demand,
  type Holder,
  jsonOf,
  type OAuthRules,
  queryOf,
} from './bearer-token-simulator.js';
import {
  type OutsidePost,
  picturesOf,
  type SimulatedAccount,
  type SimulatedRequest,
  type StoredPost,
} from './simulator.js';
import { problem, XMedia } from './x-media.js';

const twitterText = createRequire(import.meta.url)('twitter-text');

const SCOPES = ['tweet.read', 'tweet.write', 'users.read', 'media.write', 'offline.access'];
const id = z.string().regex(/^\d{1,19}$/);
const list = z.string().transform((names) => names.split(','));

const newPost = z.strictObject({
  text: z.string().min(1).optional(),
  media: z.strictObject({ media_ids: z.array(id).min(1).max(4) }).optional(),
  reply: z.strictObject({ in_reply_to_tweet_id: id }).optional(),
  poll: z
    .strictObject({
      options: z.array(z.string().min(1).max(25)).min(2).max(4),
      duration_minutes: z.int().min(5).max(10_080),
    })
    .optional(),
  reply_settings: z.enum(['following', 'mentionedUsers', 'subscribers', 'verified']).optional(),
  made_with_ai: z.boolean().optional(),
  paid_partnership: z.boolean().optional(),
});

interface XPost extends StoredPost {
  sent: z.infer<typeof newPost>;
}

export class XSimulator extends BearerTokenSimulator<XPost> {
  readonly platform = 'X';
  override singleUseRefreshTokens = true;
  /** Off by default, so that a second send shows as a second post. */
  refusesDuplicates = false;
  /** On: answers say `repost_count` and `post_count`. */
  usesNewNames = false;
  /** Fields to leave out of listed posts. Without `entities`, links stay shortened. */
  withheldFields: string[] = [];

  protected readonly oauth: OAuthRules = {
    authorizePath: '/i/oauth2/authorize',
    apps: { 'x-client': { secret: 'x-secret', scopes: SCOPES } },
    secretIn: 'header',
    hasPkce: true,
    codeSeconds: 30,
    tokenSeconds: 7200,
    scopeSeparator: ' ',
    spentGrantError: 'invalid_request',
    isOffline: ({ scope }) => scope.includes('offline.access'),
  };

  /** Above 2^53, as X's ids are. */
  #lastId = 1_900_000_000_000_000_000n + BigInt(Date.now()) * 10_000n;
  readonly #nextId = () => String((this.#lastId += 1n));
  readonly #media = new XMedia(this.#nextId, this);

  get settings() {
    return {
      CRIER_X_CLIENT_ID: 'x-client',
      CRIER_X_CLIENT_SECRET: 'x-secret',
      CRIER_X_API_URL: this.url,
      CRIER_X_AUTHORIZE_URL: this.url + this.oauth.authorizePath,
    };
  }

  createAccount() {
    const accountId = this.#nextId();
    return this.register(accountId, `user${accountId.slice(-8)}`, 'x-client');
  }

  postFromOutside(account: SimulatedAccount, post: OutsidePost) {
    const media = picturesOf(post);
    const sent = media.length > 0 ? { media: { media_ids: media.map(this.#nextId) } } : {};
    const { text, parentId = null } = post;
    return this.#store(this.postsOf(account), { text, parentId, media, sent });
  }

  createsPost({ method, url }: SimulatedRequest) {
    return method === 'POST' && url.pathname === '/2/tweets';
  }

  rateLimitAnswer(seconds: number) {
    const headers = {
      'x-rate-limit-limit': '100',
      'x-rate-limit-remaining': '0',
      'x-rate-limit-reset': String(Math.ceil(Date.now() / 1000) + seconds),
    };
    return { ...problem(429, 'Too Many Requests'), headers };
  }

  protected handle(request: SimulatedRequest) {
    const route = `${request.method} ${request.url.pathname}`;
    if (route === 'POST /2/oauth2/token') return this.answerTokenRequest(request);
    const grant = this.grantOf(request);
    if (!grant) return problem(401, 'Unauthorized');

    const { holder, scopes } = grant;
    const isMedia = request.url.pathname.startsWith('/2/media/');
    const scope = isMedia
      ? 'media.write'
      : this.createsPost(request)
        ? 'tweet.write'
        : 'tweet.read';
    if (!scopes.includes(scope)) return problem(403, 'Forbidden');

    if (isMedia) return this.#media.handle(request, holder.id);
    if (route === 'POST /2/tweets') return this.#create(request, holder);
    if (route === 'GET /2/tweets') return this.#read(request, holder);
    if (route === 'GET /2/users/me') return this.#me(request, holder);
    demand(route === `GET /2/users/${holder.id}/tweets`, 'no such endpoint');
    return this.#timeline(request, holder);
  }

  #create(request: SimulatedRequest, { id: ownerId, posts }: Holder<XPost>) {
    const sent = jsonOf(request, newPost);
    const { text = '', reply } = sent;
    const parentId = reply?.in_reply_to_tweet_id ?? null;
    const withOldEmoji = text.replace(new RegExp('\\p{RGI_Emoji}', 'gv'), '👍');
    demand(text === '' ? sent.media : twitterText.parseTweet(withOldEmoji).valid, 'invalid text');
    demand(!(sent.poll && sent.media), 'a poll excludes media');
    demand(!reply || posts.some((post) => post.id === parentId), 'replies are to own posts only');
    if (this.refusesDuplicates && posts.some((post) => post.text === text)) {
      return problem(403, 'You are not allowed to create a Tweet with duplicate content.');
    }
    const media = this.#media.attach(sent.media?.media_ids ?? [], ownerId);
    const post = this.#store(posts, { text, parentId, media, sent });
    return { status: 201, body: { data: { id: post.id, text: textsOf(post, posts).text } } };
  }

  #store(posts: XPost[], content: Omit<XPost, 'id' | 'createdAt' | 'figures'>) {
    const post = { ...content, id: this.#nextId(), createdAt: this.now(), figures: {} };
    posts.push(post);
    return post;
  }

  #timeline(request: SimulatedRequest, { posts }: Holder<XPost>) {
    const query = queryOf(request, {
      start_time: z.iso.datetime({ precision: 0 }),
      max_results: z.coerce.number().min(5).max(100),
      pagination_token: z.string().optional(),
      'tweet.fields': list,
    });
    const recent = posts
      .filter(({ createdAt }) => createdAt >= new Date(query.start_time))
      .reverse();
    const start = parseInt(query.pagination_token ?? '0', 36);
    const end = start + query.max_results;
    const data = recent
      .slice(start, end)
      .map((post) => this.#show(post, posts, query['tweet.fields']));
    const meta = {
      result_count: data.length,
      next_token: end < recent.length ? end.toString(36) : undefined,
    };
    return { body: { ...(data.length > 0 && { data }), meta } };
  }

  #read(request: SimulatedRequest, { posts }: Holder<XPost>) {
    const { ids, 'tweet.fields': fields } = queryOf(request, { ids: list, 'tweet.fields': list });
    const refused = fields.find((field) => this.refusedMetrics.includes(field));
    const found = posts.filter((post) => ids.includes(post.id));
    if (refused || found.length === 0) {
      const detail = refused
        ? `The '${refused}' field cannot be queried.`
        : `Could not find tweet with ids: [${ids}].`;
      return { body: { errors: [{ title: 'Request failed', detail }] } };
    }
    return { body: { data: found.map((post) => this.#show(post, posts, fields)) } };
  }

  #show(post: XPost, posts: XPost[], fields: string[]) {
    const { text, entities, note_tweet } = textsOf(post, posts);
    const { impressions = 0, likes = 0, comments = 0, shares = 0, saves = 0 } = post.figures;
    const available = {
      created_at: post.createdAt,
      conversation_id: rootOf(post, posts).id,
      entities,
      note_tweet,
      referenced_tweets: post.parentId ? [{ type: 'replied_to', id: post.parentId }] : undefined,
      attachments: post.sent.media && {
        media_keys: post.sent.media.media_ids.map((mediaId) => `3_${mediaId}`),
      },
      public_metrics: this.#withoutRefused({
        impression_count: impressions,
        like_count: likes,
        reply_count: comments,
        [this.usesNewNames ? 'repost_count' : 'retweet_count']: shares,
        quote_count: 0,
        bookmark_count: saves,
      }),
      non_public_metrics: { url_link_clicks: 0, user_profile_clicks: 0 },
    };
    demand(
      fields.every((field) => field in available),
      'unknown field',
    );
    const given = fields.filter((field) => !this.withheldFields.includes(field));
    const asked = Object.fromEntries(given.map((field) => [field, available[field]]));
    return { id: post.id, text, ...asked };
  }

  #me(request: SimulatedRequest, holder: Holder<XPost>) {
    const query = queryOf(request, { 'user.fields': z.literal('public_metrics').optional() });
    const counts = this.#withoutRefused({
      followers_count: holder.followers,
      following_count: 0,
      [this.usesNewNames ? 'post_count' : 'tweet_count']: holder.posts.length,
      listed_count: 0,
    });
    const user = { id: holder.id, name: holder.handle, username: holder.handle };
    return { body: { data: { ...user, public_metrics: query['user.fields'] && counts } } };
  }

  #withoutRefused(counts: Record<string, number>) {
    return Object.fromEntries(
      Object.entries(counts).filter(([name]) => !this.refusedMetrics.includes(name)),
    );
  }
}

function parentOf({ parentId }: XPost, posts: XPost[]) {
  return parentId === null ? undefined : posts.find(({ id }) => id === parentId);
}

function rootOf(post: XPost, posts: XPost[]): XPost {
  const parent = parentOf(post, posts);
  return parent ? rootOf(parent, posts) : post;
}

/**
 * As X gives a text back: links shortened, one more for media, HTML escaped, and a reply led by
 * the people whom its parent mentions. A long post is cut, and whole only in `note_tweet`.
 */
function textsOf(post: XPost, posts: XPost[]) {
  const mentions = twitterText.extractMentions(parentOf(post, posts)?.text ?? '');
  const whole = shortened([...mentions.map((name) => `@${name}`), post.text].join(' '));
  const isLong = post.text.length > 280 && !twitterText.parseTweet(post.text).valid;
  const { text, urls } = isLong ? shortened(`${post.text.slice(0, 270)}…`) : whole;
  const mediaLinks = (post.sent.media?.media_ids ?? []).map((mediaId) => ({
    url: 'https://t.co/M3d1aL1nk0',
    expanded_url: `https://x.com/user/status/${post.id}/photo/1`,
    media_key: `3_${mediaId}`,
  }));
  const entitiesOf = (links: object[]) => (links.length > 0 ? { urls: links } : undefined);
  return {
    text: `${text} ${mediaLinks[0]?.url ?? ''}`.trim(),
    entities: entitiesOf([...urls, ...mediaLinks]),
    note_tweet: isLong ? { text: whole.text, entities: entitiesOf(whole.urls) } : undefined,
  };
}

function shortened(original: string) {
  let text = original;
  const urls = [];
  for (const { url: address, indices } of twitterText.extractUrlsWithIndices(text).reverse()) {
    const url = `https://t.co/${createHash('sha256').update(address).digest('hex').slice(0, 10)}`;
    text = text.slice(0, indices[0]) + url + text.slice(indices[1]);
    urls.unshift({ url, expanded_url: /^https?:/i.test(address) ? address : `http://${address}` });
  }
  return {
    text: text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;'),
    urls,
  };
}
