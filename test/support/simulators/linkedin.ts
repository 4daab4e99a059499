import { z } from 'zod';
import {
  BearerTokenSimulator,
  demand,
  type Holder,
  jsonOf,
  type OAuthRules,
  queryOf,
  type TokenGrant,
} from './bearer-token-simulator.js';
import { LinkedInMedia, refusal } from './linkedin-media.js';
import { followerStatistics, memberStatistics, shareStatistics } from './linkedin-statistics.js';
import {
  type OutsidePost,
  picturesOf,
  type SimulatedAccount,
  type SimulatedAnswer,
  type SimulatedRequest,
  type StoredPost,
} from './simulator.js';

const SELF_SERVE_SCOPES = ['openid', 'profile', 'w_member_social'];
const COMMUNITY_SCOPES = [
  'r_basicprofile',
  'w_member_social',
  'w_member_social_feed',
  'r_member_postAnalytics',
  'w_organization_social',
  'r_organization_social',
  'rw_organization_admin',
  'w_organization_social_feed',
  'r_organization_social_feed',
];
const DENIED = refusal(403, 'ACCESS_DENIED', 'Not enough permissions');

const image = z.strictObject({ id: z.string(), altText: z.string().max(4086).optional() });
const newPost = z.strictObject({
  author: z.string(),
  commentary: z.string(),
  visibility: z.literal('PUBLIC'),
  distribution: z.strictObject({ feedDistribution: z.literal('MAIN_FEED') }),
  lifecycleState: z.literal('PUBLISHED'),
  content: z
    .strictObject({
      media: image.extend({ title: z.string().optional() }).optional(),
      multiImage: z.strictObject({ images: z.array(image).min(2).max(20) }).optional(),
      article: z
        .strictObject({
          source: z.url(),
          title: z.string(),
          description: z.string().optional(),
          thumbnail: z.string().optional(),
        })
        .optional(),
    })
    .refine((content) => Object.keys(content).length === 1)
    .optional(),
});

interface LinkedInPost extends StoredPost {
  /** Absent for a comment. */
  sent?: z.infer<typeof newPost>;
  lifecycleState: string;
  listingsLeft: number;
}
type Grant = TokenGrant<LinkedInPost>;

/** An account is a page with its one admin, or a member. */
export class LinkedInSimulator extends BearerTokenSimulator<LinkedInPost> {
  readonly platform = 'LINKEDIN';
  /** Off by default, so that a second send shows as a second post. */
  refusesDuplicates = false;
  /** Listings give no more than this a page, whatever was asked for. */
  pageSize = 100;
  /** Off: links are listed as they were sent. */
  shortensLinks = true;
  /** For how many listings a new post is still being published, and so shown only to its author. */
  listingsWhileProcessing = 0;

  protected readonly oauth: OAuthRules = {
    authorizePath: '/oauth/v2/authorization',
    apps: {
      'member-client': { secret: 'member-secret', scopes: SELF_SERVE_SCOPES },
      'page-client': { secret: 'page-secret', scopes: COMMUNITY_SCOPES },
    },
    secretIn: 'body',
    hasPkce: false,
    codeSeconds: 1800,
    tokenSeconds: 60 * 86_400,
    refreshTokenSeconds: 365 * 86_400,
    scopeSeparator: ',',
    spentGrantError: 'invalid_request',
    isOffline: ({ client_id }) => client_id === 'page-client',
  };

  #lastId = 7_300_000_000_000_000_000n + BigInt(Date.now()) * 10_000n;
  readonly #media = new LinkedInMedia(this);

  get settings() {
    return {
      CRIER_LINKEDIN_CLIENT_ID: 'member-client',
      CRIER_LINKEDIN_CLIENT_SECRET: 'member-secret',
      CRIER_LINKEDIN_ORGANIZATION_CLIENT_ID: 'page-client',
      CRIER_LINKEDIN_ORGANIZATION_CLIENT_SECRET: 'page-secret',
      CRIER_LINKEDIN_API_URL: this.url,
      CRIER_LINKEDIN_OAUTH_URL: `${this.url}/oauth/v2`,
    };
  }

  /** A page, whose posts can be looked up. */
  createAccount() {
    const number = this.#nextId();
    const page = this.register(`urn:li:organization:${number}`, `Page ${number}`, 'page-client');
    page.connectInput.accountId = page.id;
    return page;
  }

  /** A member, whose posts cannot. */
  createMember(scopes = [...SELF_SERVE_SCOPES, 'w_member_social_feed', 'r_member_postAnalytics']) {
    const number = this.#nextId();
    return this.register(`urn:li:person:m${number}`, `Member ${number}`, 'member-client', scopes);
  }

  postFromOutside(account: SimulatedAccount, post: OutsidePost) {
    const { text, parentId = null } = post;
    const media = picturesOf(post);
    const images = media.map(() => ({ id: `urn:li:image:${this.#nextId()}` }));
    const sent = {
      author: account.id,
      commentary: text.replace(/[\\|{}@[\]()<>*_~]/g, '\\$&'),
      content: images.length > 1 ? { multiImage: { images } } : images[0] && { media: images[0] },
    };
    const id = parentId
      ? `urn:li:comment:(${parentId},${this.#nextId()})`
      : `urn:li:share:${this.#nextId()}`;
    return this.#store(this.holderOf(account), {
      id,
      text,
      parentId,
      media,
      sent: parentId ? undefined : sent,
    });
  }

  createsPost({ method, url }: SimulatedRequest) {
    return method === 'POST' && /^\/rest\/(posts|socialActions\/.+\/comments)$/.test(url.pathname);
  }

  rateLimitAnswer(seconds: number) {
    const answer = refusal(429, 'TOO_MANY_REQUESTS', 'Resource level throttle limit is reached.');
    return { ...answer, headers: { 'retry-after': String(seconds) } };
  }

  protected handle(request: SimulatedRequest): SimulatedAnswer {
    const { method, headers, url } = request;
    if (url.pathname === '/oauth/v2/accessToken') return this.answerTokenRequest(request);
    const isBytes = method === 'PUT' && url.pathname.startsWith('/dms-uploads/');
    if (isBytes && url.pathname.includes('/video/')) return this.#media.receive(request);
    const grant = this.grantOf(request);
    if (!grant) return refusal(401, 'EXPIRED_ACCESS_TOKEN', 'The token has expired');
    if (isBytes) return this.#media.receive(request);
    if (url.pathname.startsWith('/v2/')) return this.#profile(url.pathname, grant);

    const version = String(headers['linkedin-version']);
    demand(/^\d{6}$/.test(version), 'LinkedIn-Version is required');
    demand(headers['x-restli-protocol-version'] === '2.0.0', 'the protocol version is required');
    demand(!url.href.includes('urn:li:'), 'a URN in an address is percent-encoded');
    if (version < '202601')
      return refusal(426, 'NONEXISTENT_VERSION', `Version ${version} is not active`);

    const [, rest, resource, key, child] = url.pathname.split('/').map(decodeURIComponent);
    demand(rest === 'rest', 'no such endpoint');
    const route = [method, resource, key && '{id}', child].filter(Boolean).join(' ');
    const endpoint = this.#endpoints(request, grant, key)[route];
    demand(endpoint, 'no such endpoint');
    const [scope, answer] = endpoint;
    return grant.scopes.includes(scope) ? answer() : DENIED;
  }

  /** Each endpoint's scope and its answer. */
  #endpoints(
    request: SimulatedRequest,
    { holder }: Grant,
    key: string,
  ): Record<string, [string, () => SimulatedAnswer]> {
    const subject = isPage(holder) ? 'organization' : 'member';
    const write = `w_${subject}_social`;
    const admin = 'rw_organization_admin';
    const owners = [holder.id];
    return {
      'POST posts': [write, () => this.#create(request, holder)],
      'GET posts': [`r_${subject}_social`, () => this.#list(request, holder)],
      'POST socialActions {id} comments': [
        `${write}_feed`,
        () => this.#comment(request, holder, key),
      ],
      'GET socialActions {id}': [`r_${subject}_social_feed`, () => reactionsTo(holder, key)],
      'POST images': [write, () => this.#media.act(request, 'image', owners)],
      'POST videos': [write, () => this.#media.act(request, 'video', owners)],
      'GET images {id}': [admin, () => this.#media.poll(key, owners)],
      'GET videos {id}': [write, () => this.#media.poll(key, owners)],
      'GET organizationAcls': [admin, () => this.#roles(request, holder)],
      'GET organizations {id}': [
        admin,
        () => (holder.id.endsWith(`:${key}`) ? { body: { localizedName: holder.handle } } : DENIED),
      ],
      'GET organizationalEntityShareStatistics': [
        admin,
        () => shareStatistics(request, holder, this.refusedMetrics),
      ],
      'GET organizationalEntityFollowerStatistics': [
        admin,
        () => followerStatistics(request, holder),
      ],
      'GET networkSizes {id}': [admin, () => this.#followers(request, holder, key)],
      'GET memberCreatorPostAnalytics': [
        'r_member_postAnalytics',
        () => memberStatistics(request, holder, this.refusedMetrics),
      ],
    };
  }

  #profile(path: string, { holder, scopes }: Grant) {
    const number = holder.id.split(':')[3];
    const [id, name] = isPage(holder)
      ? [`admin${number}`, `Admin ${number}`]
      : [number, holder.handle];
    if (path === '/v2/userinfo')
      return scopes.includes('openid') ? { body: { sub: id, name } } : DENIED;
    demand(path === '/v2/me', 'no such endpoint');
    const [localizedFirstName, localizedLastName] = name.split(' ');
    return scopes.includes('r_basicprofile')
      ? { body: { id, localizedFirstName, localizedLastName } }
      : DENIED;
  }

  #roles(request: SimulatedRequest, holder: Holder<LinkedInPost>) {
    const finder = {
      q: z.literal('roleAssignee'),
      role: z.literal('ADMINISTRATOR'),
      state: z.literal('APPROVED'),
    };
    // LinkedIn's own samples use both names.
    const field = /[02468]$/.test(holder.id) ? 'organization' : 'organizationTarget';
    return this.#page(request, finder, isPage(holder) ? [{ [field]: holder.id }] : []);
  }

  #create(request: SimulatedRequest, holder: Holder<LinkedInPost>) {
    const sent = jsonOf(request, newPost);
    if (sent.author !== holder.id) return DENIED;
    const text = readLittleText(sent.commentary);
    demand(text.length <= 3000, 'the commentary is too long');
    const twin = this.refusesDuplicates && holder.posts.find((post) => post.text === text);
    if (twin) {
      const errorDetails = { inputErrors: [{ code: 'DUPLICATE_POST' }] };
      return {
        status: 422,
        body: { status: 422, message: `Content is a duplicate of ${twin.id}`, errorDetails },
      };
    }
    const { media: single, multiImage, article } = sent.content ?? {};
    const items =
      multiImage?.images ??
      (single ? [single] : article?.thumbnail ? [{ id: article.thumbnail }] : []);
    const media = items.map(({ id, altText = null }) => ({
      bytes: this.#media.attach(id, holder.id),
      altText,
    }));
    const isUgc = multiImage || single?.id.includes(':video:');
    const id = `urn:li:${isUgc ? 'ugcPost' : 'share'}:${this.#nextId()}`;
    this.#store(holder, { id, text, parentId: null, media, sent });
    return { status: 201, headers: { 'x-restli-id': id } };
  }

  #comment(request: SimulatedRequest, holder: Holder<LinkedInPost>, parentId: string) {
    const { message } = jsonOf(
      request,
      z.strictObject({
        actor: z.literal(holder.id),
        object: z.literal(parentId),
        message: z.strictObject({ text: z.string().min(1).max(1250) }),
      }),
    );
    demand(
      holder.posts.some(({ id }) => id === parentId),
      'no such post',
    );
    const id = `urn:li:comment:(${parentId},${this.#nextId()})`;
    this.#store(holder, { id, text: message.text, parentId, media: [] });
    return { status: 201, body: { commentUrn: id } };
  }

  #list(request: SimulatedRequest, { id: author, posts }: Holder<LinkedInPost>) {
    demand(request.headers['x-restli-method'] === 'FINDER', 'X-RestLi-Method is required');
    const isForAuthor = request.url.searchParams.get('viewContext') === 'AUTHOR';
    for (const post of posts)
      if (post.listingsLeft > 0 && --post.listingsLeft === 0) post.lifecycleState = 'PUBLISHED';
    const listed = posts
      .filter(({ sent, lifecycleState }) => sent && (isForAuthor || lifecycleState === 'PUBLISHED'))
      .map(({ id, sent, createdAt, lifecycleState }) => ({
        ...sent,
        id,
        lifecycleState,
        createdAt: +createdAt,
        commentary: readBack(sent.commentary, this.shortensLinks),
      }));
    const finder = {
      q: z.literal('author'),
      author: z.literal(author),
      viewContext: z.enum(['AUTHOR', 'READER']).optional(),
      sortBy: z.literal('CREATED'),
    };
    return this.#page(request, finder, listed.reverse());
  }

  #store(
    { posts }: Holder<LinkedInPost>,
    content: Pick<LinkedInPost, 'id' | 'text' | 'parentId' | 'media' | 'sent'>,
  ) {
    const isProcessing = this.listingsWhileProcessing > 0;
    const post = {
      ...content,
      createdAt: this.now(),
      figures: {},
      lifecycleState: isProcessing ? 'PUBLISH_REQUESTED' : 'PUBLISHED',
      listingsLeft: isProcessing ? this.listingsWhileProcessing + 1 : 0,
    };
    posts.push(post);
    return post;
  }

  #page(request: SimulatedRequest, finder: z.ZodRawShape, all: object[]) {
    const { start, count } = queryOf(request, {
      ...finder,
      start: z.coerce.number(),
      count: z.coerce.number().max(100),
    });
    const end = start + Math.min(count, this.pageSize);
    const href = request.url.pathname + request.url.search.replace(/start=\d+/, `start=${end}`);
    const links = end < all.length ? [{ rel: 'next', href }] : [];
    return { body: { elements: all.slice(start, end), paging: { start, count, links } } };
  }

  #followers(request: SimulatedRequest, holder: Holder<LinkedInPost>, urn: string) {
    queryOf(request, { edgeType: z.literal('COMPANY_FOLLOWED_BY_MEMBER') });
    const isRefused = urn !== holder.id || this.refusedMetrics.includes('firstDegreeSize');
    return isRefused ? DENIED : { body: { firstDegreeSize: holder.followers } };
  }

  #nextId() {
    return String((this.#lastId += 1n));
  }
}

function isPage({ id }: { id: string }) {
  return id.startsWith('urn:li:organization:');
}

function reactionsTo({ posts }: Holder<LinkedInPost>, urn: string) {
  const post = posts.find(({ id }) => id === urn);
  if (!post) return refusal(404, 'NOT_FOUND', 'No such post');
  const { likes = 0, comments = 0 } = post.figures;
  return {
    body: {
      likesSummary: { totalLikes: likes },
      commentsSummary: { aggregatedTotalComments: comments },
    },
  };
}

/** What a reader sees. A reserved character left bare, which would cut the post short, is refused. */
function readLittleText(commentary: string) {
  const reserved = '\\|{}@[]()<>#*_~';
  const token = /\\(.)|@\[([^\]]+)\]\(urn:li:\w+:[\w-]+\)|(#[\p{L}\p{N}]+)|./gsu;
  return commentary.replace(token, (found, escaped, name, hashtag) => {
    demand(
      escaped ? reserved.includes(escaped) : !reserved.includes(found),
      `${found} is not little text`,
    );
    return escaped ?? name ?? hashtag ?? found;
  });
}

function readBack(commentary: string, shortensLinks: boolean) {
  return commentary
    .replace(/https?:\/\/\S+/g, (link) => (shortensLinks ? 'https://lnkd.in/eXaMpLe' : link))
    .replace(/\\.|#([\p{L}\p{N}]+)/gsu, (found, word) => (word ? `{hashtag|\\#|${word}}` : found));
}
