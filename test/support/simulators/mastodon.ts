import assert from 'node:assert/strict';
import { createHash, randomUUID } from 'node:crypto';
import { markdownHtml, statusHtml, statusLength } from './mastodon-html.js';
import { MastodonProvider } from './mastodon-oauth.js';
import {
  type OutsidePost,
  picturesOf,
  PlatformSimulator,
  type SimulatedAccount,
  type SimulatedRequest,
  type StoredPost,
} from './simulator.js';
import { bearerOf, jsonWithFields, onlyFields } from './strictness.js';

const DOMAIN = 'social.example';
const STATUS_FIELDS =
  'status media_ids in_reply_to_id visibility spoiler_text sensitive language'.split(' ');
const MEDIA_TYPES = /^(image\/(jpeg|png|webp|gif)|video\/(mp4|quicktime|webm))$/;

const refuse = (status: number, error: string) => ({ status, body: { error } });
const NOT_FOUND = refuse(404, 'Record not found');

/** One Mastodon server. Its tokens have no refresh, so expiring one is the same as revoking it. */
export class MastodonSimulator extends PlatformSimulator {
  readonly platform = 'MASTODON';
  maxCharacters = 500;
  /** The poll at which a video is ready. */
  videoReadyAtPoll = 1;
  failsVideoProcessing = false;
  /** What a repeated Idempotency-Key gets: the first status, a second one, or a 500. */
  idempotency: 'honoured' | 'ignored' | 'error' = 'honoured';
  /** A server that only imitates Mastodon says so here, in brackets. */
  version = '4.5.0';
  /** On: Markdown and emoticons are converted. */
  rewritesMarkdown = false;
  /** On: a status also has the `text` that was sent. */
  givesSourceText = false;
  /** On: the account's listing leaves out private and direct posts. The home timeline has them. */
  hidesPrivatePosts = false;
  /** On: an upload's id is a hash of its file's name, and its attachment gets another id. */
  renamesAttachments = false;
  /** On: the account's listing ignores `limit` and `max_id`, and gives the newest 256. */
  ignoresPaging = false;
  /** The visibility of a post that names none. */
  defaultVisibility = 'public';
  /** Counts to leave out of answers, such as `favourites_count`. */
  refusedMetrics: string[] = [];
  followers = 120;
  readonly provider = new MastodonProvider();
  readonly uploads = new Map();

  readonly #accounts = new Map();
  readonly #accountsByToken = new Map();
  readonly #statuses = new Map();
  #lastId = 113_000_000_000_000_000n;

  get settings() {
    return {};
  }

  /** Turns on every way in which snac 2.75 makes a post hard to find. */
  actLikeSnac() {
    return Object.assign(this, {
      version: '4.0.0 (not true; really snac/2.75)',
      idempotency: 'ignored',
      rewritesMarkdown: true,
      givesSourceText: true,
      hidesPrivatePosts: true,
      renamesAttachments: true,
      ignoresPaging: true,
    });
  }

  createAccount(): SimulatedAccount {
    const id = String(this.#accounts.size + 1);
    const account = { id, username: `user${id}`, statuses: [], byKey: new Map(), tokens: [] };
    this.#accounts.set(id, account);
    const accessToken = this.#issueToken(account);
    const connectInput = { platform: this.platform, serverUrl: this.url, accessToken };
    return { id, handle: `${account.username}@${DOMAIN}`, connectInput };
  }

  /** Each post also has `fields`: the request that made it. */
  postsOf({ id }: SimulatedAccount): StoredPost[] {
    return this.#accounts.get(id).statuses;
  }

  postFromOutside({ id }: SimulatedAccount, post: OutsidePost) {
    const media = picturesOf(post);
    const fields = { media_ids: media.map(() => String(++this.#lastId)) };
    const { text, parentId = null } = post;
    return this.#store(this.#accounts.get(id), { text, parentId, media, fields });
  }

  expireAccessToken(account: SimulatedAccount) {
    this.revoke(account);
  }

  revoke({ id }: SimulatedAccount) {
    for (const token of this.#accounts.get(id).tokens) this.#accountsByToken.delete(token);
  }

  createsPost({ method, url }: SimulatedRequest) {
    return method === 'POST' && url.pathname === '/api/v1/statuses';
  }

  rateLimitAnswer(seconds: number) {
    const reset = new Date(Date.now() + seconds * 1000).toISOString().replace('Z', '000Z');
    const headers = {
      'x-ratelimit-limit': '300',
      'x-ratelimit-remaining': '0',
      'x-ratelimit-reset': reset,
    };
    return { ...refuse(429, 'Too many requests'), headers };
  }

  override authorize(authorizationUrl: string, { id }: SimulatedAccount) {
    return this.provider.authorize(authorizationUrl, id);
  }

  protected handle(request: SimulatedRequest) {
    const route = `${request.method} ${request.url.pathname.replace(/\/\d+/, '/:id')}`;
    const id = /\/(\d+)/.exec(request.url.pathname)?.[1];
    if (route === 'GET /api/v2/instance') return this.#instance();
    if (route === 'POST /api/v1/apps') return this.provider.register(request);
    if (route === 'POST /oauth/token') return this.#token(request);

    assert(bearerOf(request), 'no bearer token');
    const account = this.#accountsByToken.get(bearerOf(request));
    if (!account) return refuse(401, 'The access token is invalid');
    switch (route) {
      case 'GET /api/v1/accounts/verify_credentials':
        return this.#identity(account);
      case 'POST /api/v2/media':
        return this.#upload(request, account);
      case 'GET /api/v1/media/:id':
        return this.#poll(this.uploads.get(id));
      case 'POST /api/v1/statuses':
        return this.#create(request, account);
      case 'GET /api/v1/statuses/:id':
        return this.#statuses.has(id) ? { body: this.#show(this.#statuses.get(id)) } : NOT_FOUND;
      case 'GET /api/v1/accounts/:id/statuses':
        return this.#list(request, this.#accounts.get(id));
      case 'GET /api/v1/timelines/home':
        return this.#home(request);
      default:
        assert.fail('no such endpoint');
    }
  }

  #issueToken(account) {
    const token = randomUUID();
    account.tokens.push(token);
    this.#accountsByToken.set(token, account);
    return token;
  }

  #token(request: SimulatedRequest) {
    const account = this.#accounts.get(this.provider.redeem(request));
    if (!account) return refuse(400, 'invalid_grant');
    return { body: { access_token: this.#issueToken(account), token_type: 'Bearer' } };
  }

  #instance() {
    const statuses = {
      max_characters: this.maxCharacters,
      max_media_attachments: 4,
      characters_reserved_per_url: 23,
    };
    const media_attachments = { image_size_limit: 16_777_216, video_size_limit: 103_809_024 };
    const configuration = { statuses, media_attachments };
    return { body: { domain: DOMAIN, version: this.version, configuration } };
  }

  #identity({ id, username, statuses }) {
    const counts = this.#counts({
      followers_count: this.followers,
      following_count: 45,
      statuses_count: statuses.length,
    });
    const [url, source] = [`${this.url}/@${username}`, { privacy: this.defaultVisibility }];
    return { body: { id, username, acct: username, url, source, ...counts } };
  }

  async #upload({ headers, body }: SimulatedRequest, owner) {
    assert.equal(headers['content-length'], String(body.length), 'an upload states its length');
    const form = await new Response(body, {
      headers: { 'content-type': headers['content-type'] },
    }).formData();
    const { file, description } = onlyFields(Object.fromEntries(form), ['file', 'description']);
    assert.match(file.type, MEDIA_TYPES);
    assert([...(description ?? '')].length <= 1500, 'the description is too long');

    const isVideo = file.type.startsWith('video/');
    const id = this.renamesAttachments
      ? createHash('md5').update(file.name).digest('hex') + file.name.replace(/^[^.]*/, '')
      : String(++this.#lastId);
    const bytes = Buffer.from(await file.arrayBuffer());
    const pollsLeft = isVideo && !this.renamesAttachments ? this.videoReadyAtPoll : 0;
    this.uploads.set(id, { id, owner, bytes, altText: description ?? null, isVideo, pollsLeft });
    return { status: pollsLeft > 0 ? 202 : 200, body: { id } };
  }

  #poll(upload) {
    if (!upload || upload.isAttached) return NOT_FOUND;
    if (this.failsVideoProcessing) return refuse(422, 'Error processing thumbnail');
    upload.pollsLeft = Math.max(0, upload.pollsLeft - 1);
    return { status: upload.pollsLeft > 0 ? 206 : 200, body: { id: upload.id } };
  }

  #create(request: SimulatedRequest, account) {
    const key = request.headers['idempotency-key'];
    assert(key, 'no Idempotency-Key');
    const earlier = account.byKey.get(key);
    if (earlier && this.idempotency === 'honoured') return { body: this.#show(earlier) };
    if (earlier && this.idempotency === 'error') return refuse(500, 'Internal server error');

    const fields = jsonWithFields(request, STATUS_FIELDS);
    const { status: text = '', media_ids = [], in_reply_to_id: parentId = null } = fields;
    const uploads = media_ids.map((id) => this.uploads.get(id));
    if (uploads.some((upload) => upload?.owner !== account || upload.isAttached))
      return refuse(422, `Media ${media_ids} not found or already attached to another post`);
    if (parentId !== null && !this.#statuses.has(parentId)) return NOT_FOUND;
    if (statusLength((fields.spoiler_text ?? '') + text) > this.maxCharacters)
      return refuse(
        422,
        `Validation failed: Text character limit of ${this.maxCharacters} exceeded`,
      );
    assert(text.trim() !== '' || uploads.length > 0, 'a status needs text or media');
    assert.match(fields.visibility ?? 'public', /^(public|unlisted|private|direct)$/);
    assert(uploads.length <= (uploads.some(({ isVideo }) => isVideo) ? 1 : 4), 'too much media');
    assert(
      uploads.every(({ pollsLeft }) => pollsLeft === 0),
      'media is still processing',
    );

    for (const upload of uploads) upload.isAttached = true;
    const media = uploads.map(({ bytes, altText }) => ({ bytes, altText }));
    const status = this.#store(account, { text, parentId, media, fields });
    account.byKey.set(key, status);
    return { body: this.#show(status) };
  }

  #store(account, content) {
    const id = String(++this.#lastId);
    const status = {
      ...content,
      id,
      url: `${this.url}/@${account.username}/${id}`,
      accountId: account.id,
      visibility: content.fields.visibility ?? this.defaultVisibility,
      createdAt: this.now(),
      figures: {},
    };
    account.statuses.push(status);
    this.#statuses.set(id, status);
    return status;
  }

  #list(request: SimulatedRequest, { statuses }) {
    const listed = this.hidesPrivatePosts
      ? statuses.filter(({ visibility }) => ['public', 'unlisted'].includes(visibility))
      : statuses;
    if (!this.ignoresPaging) return this.#page(request, listed, ['exclude_reblogs']);
    return {
      body: listed
        .slice(-256)
        .reverse()
        .map((status) => this.#show(status)),
    };
  }

  /** Every account here follows every other. */
  #home(request: SimulatedRequest) {
    return this.#page(request, [...this.#statuses.values()], []);
  }

  #page({ url }: SimulatedRequest, statuses, filters: string[]) {
    const query = Object.fromEntries(url.searchParams);
    const { limit = '20', max_id } = onlyFields(query, ['limit', 'max_id', ...filters]);
    assert(Number(limit) <= 40, 'a page holds at most 40');
    const end = max_id ? statuses.findLastIndex(({ id }) => id < max_id) + 1 : statuses.length;
    const page = statuses.slice(Math.max(0, end - Number(limit)), end).reverse();
    const link = `<${this.url}${url.pathname}?max_id=${page.at(-1)?.id}>; rel="next"`;
    const headers = page.length === Number(limit) ? { link } : {};
    return { headers, body: page.map((status) => this.#show(status)) };
  }

  #show({ id, url, accountId, visibility, text, parentId, fields, createdAt, figures }) {
    // A warning without a text becomes the text.
    const warning = fields.spoiler_text ?? '';
    const [shown, spoiler_text] = text.trim() === '' ? [warning, ''] : [text, warning];
    return {
      id,
      url,
      account: { id: accountId },
      visibility,
      created_at: createdAt.toISOString(),
      content: this.rewritesMarkdown ? markdownHtml(shown) : statusHtml(shown),
      text: this.givesSourceText ? shown : undefined,
      spoiler_text,
      in_reply_to_id: parentId,
      reblog: null,
      media_attachments: (fields.media_ids ?? []).map((mediaId, index) =>
        this.renamesAttachments
          ? { id: `${url}_${index}`, url: `${this.url}/s/${mediaId}` }
          : { id: mediaId, url: `${this.url}/system/original/${id}${index}.jpeg` },
      ),
      ...this.#counts({
        favourites_count: figures.likes ?? 0,
        replies_count: figures.comments ?? 0,
        reblogs_count: figures.shares ?? 0,
        quotes_count: 0,
      }),
    };
  }

  #counts(counts: Record<string, number>) {
    for (const name of this.refusedMetrics) delete counts[name];
    return counts;
  }
}
