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
import type { SimulatedRequest, StoredPost } from './simulator.js';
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
    const post = {
      id: this.#nextId(),
      text,
      parentId,
      media,
      createdAt: new Date(),
      figures: {},
      sent,
    };
    posts.push(post);
    return { status: 201, body: { data: { id: post.id, text: listedText(post) } } };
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
    const data = recent.slice(start, end).map((post) => this.#show(post, query['tweet.fields']));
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
    return { body: { data: found.map((post) => this.#show(post, fields)) } };
  }

  #show(post: XPost, fields: string[]) {
    const { impressions = 0, likes = 0, comments = 0, shares = 0, saves = 0 } = post.figures;
    const available = {
      created_at: post.createdAt,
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
    const asked = Object.fromEntries(fields.map((field) => [field, available[field]]));
    return { id: post.id, text: listedText(post), ...asked };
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

/** As X gives a text back: links shortened, one more for media, and HTML escaped. */
function listedText({ text, media }: XPost) {
  let shortened = text;
  for (const { indices } of twitterText.extractUrlsWithIndices(text).reverse()) {
    shortened = `${shortened.slice(0, indices[0])}https://t.co/Ab3dE6gH9k${shortened.slice(indices[1])}`;
  }
  const escaped = shortened
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');
  return `${escaped} ${media.length > 0 ? 'https://t.co/M3d1aL1nk0' : ''}`.trim();
}
