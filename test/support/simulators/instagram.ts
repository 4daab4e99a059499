import assert from 'node:assert/strict';
import { z } from 'zod';
import {
  commaList,
  dayParameters,
  formOf,
  graphError,
  graphTime,
  lifetime,
  NO_SUCH_OBJECT,
  NOT_PERMITTED,
  numericId,
  parametersOf,
  showFields,
  showPage,
  total,
} from './graph-answers.js';
import { Containers } from './graph-containers.js';
import {
  FACEBOOK_CLIENT_ID,
  FACEBOOK_DIALOG,
  FacebookLogin,
  SelfRenewingLogin,
} from './graph-logins.js';
import {
  type GraphHolder,
  type GraphPost,
  GraphSimulator,
  hasEnded,
  mediaFieldsOf,
} from './graph-simulator.js';
import { caption, checkImage, newContainer } from './instagram-containers.js';
import type { SimulatedRequest } from './simulator.js';

const ABILITIES = ['basic', 'content_publish', 'manage_comments', 'manage_insights'];
const SCOPES = ABILITIES.map((ability) => `instagram_business_${ability}`);
const FACEBOOK_SCOPES = [
  ...ABILITIES.map((ability) => `instagram_${ability}`),
  'pages_show_list',
  'pages_read_engagement',
  'business_management',
];
const ABILITY_OF_EDGE = {
  media_publish: 'content_publish',
  comments: 'manage_comments',
  insights: 'manage_insights',
};
const FAILURES = { download: 2207052, processing: 2207026 };

const isStory = ({ sent }: GraphPost) => sent.media_type === 'STORIES';

export class InstagramSimulator extends GraphSimulator {
  readonly platform = 'INSTAGRAM';
  /** Out of reach by default, so that a load test can use one account. */
  dailyQuota = 1_000_000;
  /** The next publish calls answer "suspected spam". Each entry says whether its post goes live. */
  spamVerdicts: { goesLive: boolean }[] = [];

  readonly containers = new Containers(this);
  readonly login = new SelfRenewingLogin(this, {
    prefix: 'ig',
    secret: 'instagram-secret',
    scopes: SCOPES,
  });
  /** Its `settings` are not among the simulator's own, as they would point Facebook Pages here too. */
  readonly facebookLogin = new FacebookLogin(this, FACEBOOK_SCOPES, ({ id, handle }) => ({
    id: `9${id}`,
    name: `Page of ${handle}`,
    instagram_business_account: { id },
  }));
  protected readonly dialogs = {
    '/oauth/authorize': { clientId: 'instagram-client', scopes: SCOPES },
    [FACEBOOK_DIALOG]: { clientId: FACEBOOK_CLIENT_ID, scopes: FACEBOOK_SCOPES },
  };

  get settings() {
    return {
      CRIER_INSTAGRAM_CLIENT_ID: 'instagram-client',
      CRIER_INSTAGRAM_CLIENT_SECRET: 'instagram-secret',
      CRIER_INSTAGRAM_API_URL: this.url,
      CRIER_INSTAGRAM_AUTHORIZE_URL: `${this.url}/oauth/authorize`,
      CRIER_INSTAGRAM_TOKEN_URL: `${this.url}/oauth/access_token`,
    };
  }

  createAccount() {
    const holder = this.register('grammer');
    holder.connectInput = { platform: this.platform, ...this.login.heldToken(holder) };
    return holder;
  }

  createsPost({ method, url }: SimulatedRequest) {
    return method === 'POST' && /\/(media_publish|comments)$/.test(url.pathname);
  }

  protected handle(request: SimulatedRequest) {
    return (
      this.login.handle(request) ??
      this.facebookLogin.handle(request) ??
      this.authenticated(request, 'v27.0', (token, id, edge) => {
        if (token.kind === 'user') return this.facebookLogin.answerUser(request, token, id, edge);
        const ability = ABILITY_OF_EDGE[edge] ?? 'basic';
        if (!token.scopes.some((scope) => scope.endsWith(ability))) return NOT_PERMITTED;
        const { holder } = token;
        if (id === holder.id) return this.#answerAccount(request, holder, edge);
        if (id !== 'me') return this.#answerObject(request, holder, id, edge);
        return showFields(request, { id: '1', user_id: holder.id, username: holder.handle });
      })
    );
  }

  #answerAccount(request: SimulatedRequest, holder: GraphHolder, edge: string) {
    const own = holder.posts.filter(({ parentId }) => parentId === null).reverse();
    switch (`${request.method} ${edge}`) {
      case 'GET ': {
        const fields = request.url.searchParams.get('fields').split(',');
        const profile = { username: holder.handle, followers_count: holder.followers };
        return this.refusalOf(fields) || showFields(request, { ...profile, follows_count: 0 });
      }
      case 'GET content_publishing_limit': {
        parametersOf(request, { fields: z.literal('quota_usage,config') });
        const config = { quota_total: this.dailyQuota, quota_duration: 86_400 };
        return { body: { data: [{ quota_usage: own.length, config }] } };
      }
      case 'POST media':
        return this.#createContainer(request, holder);
      case 'POST media_publish':
        return own.length < this.dailyQuota
          ? this.#publish(request, holder)
          : graphError(9, 2207042, 'User is performing too many actions');
      case 'GET media':
      case 'GET stories': {
        const listed = own.filter((post) =>
          edge === 'stories' ? isStory(post) && !hasEnded(post, this.now()) : !isStory(post),
        );
        return showPage(request, listed.map(this.#show));
      }
      case 'GET insights':
        return this.#accountInsights(request, holder);
      default:
        assert.fail('no such endpoint');
    }
  }

  #answerObject(request: SimulatedRequest, holder: GraphHolder, id: string, edge: string) {
    const container = this.containers.poll(holder, id);
    if (container) {
      const { status: status_code, failure } = container;
      const error = `Error: Media upload has failed with error code ${FAILURES[failure]}`;
      const status = status_code === 'ERROR' ? error : status_code;
      return showFields(request, { id, status_code, status });
    }
    const post = holder.posts.find((one) => one.id === id && one.parentId === null);
    if (!post) return NO_SUCH_OBJECT;

    switch (`${request.method} ${edge}`) {
      case 'GET ':
        return showFields(request, this.#show(post));
      case 'POST comments': {
        assert(!isStory(post), 'a story takes no comments');
        const { message } = parametersOf(request, { message: caption });
        return { body: { id: this.addPost(holder, { text: message, parentId: id }).id } };
      }
      case 'GET comments': {
        const comments = holder.posts
          .filter(({ parentId }) => parentId === id)
          .map((one) => ({
            id: one.id,
            text: one.text,
            timestamp: graphTime(one.createdAt),
            username: one.sent.author ?? holder.handle,
          }));
        return showPage(request, comments.reverse());
      }
      case 'GET insights':
        return this.#postInsights(request, post);
      default:
        assert.fail('no such endpoint');
    }
  }

  async #createContainer(request: SimulatedRequest, holder: GraphHolder) {
    const container = await this.containers.create(holder, newContainer.parse(formOf(request)));
    if (container.sent.image_url) {
      if (container.failure) return graphError(9004, 2207052, 'The media could not be fetched.');
      await checkImage(container);
    }
    return { body: { id: container.id } };
  }

  #publish(request: SimulatedRequest, holder: GraphHolder) {
    const { creation_id } = parametersOf(request, { creation_id: numericId });
    const verdict = this.spamVerdicts.shift();
    const spam = graphError(4, 2207051, 'Application request limit reached');
    if (verdict && !verdict.goesLive) return spam;
    const { sent, media } = this.containers.publish(holder, creation_id);
    const { id } = this.addPost(holder, { text: sent.caption, media, sent });
    return verdict ? spam : { body: { id } };
  }

  readonly #show = (post: GraphPost) => ({
    id: post.id,
    caption: post.text.trim() || undefined,
    timestamp: graphTime(post.createdAt),
    permalink: `${this.url}/p/${post.id}/`,
    ...mediaFieldsOf(post),
  });

  #postInsights(request: SimulatedRequest, post: GraphPost) {
    const { metric } = parametersOf(request, { metric: commaList });
    const { impressions = 0, likes = 0, comments = 0, shares = 0, saves = 0 } = post.figures;
    if (isStory(post) && impressions < 5) return graphError(10, undefined, 'Not enough viewers');
    return this.showInsights(metric, {
      views: lifetime(impressions),
      reach: lifetime(Math.floor(impressions / 2)),
      shares: lifetime(shares),
      ...(isStory(post)
        ? { replies: lifetime(comments), link_clicks: lifetime(0) }
        : { likes: lifetime(likes), comments: lifetime(comments), saved: lifetime(saves) }),
    });
  }

  #accountInsights(request: SimulatedRequest, { posts }: GraphHolder) {
    const { metric } = parametersOf(request, {
      metric: commaList,
      period: z.literal('day'),
      metric_type: z.literal('total_value'),
      ...dayParameters,
    });
    const sum = (name) => total(posts.reduce((all, { figures }) => all + (figures[name] ?? 0), 0));
    return this.showInsights(metric, {
      views: sum('impressions'),
      likes: sum('likes'),
      comments: sum('comments'),
      shares: sum('shares'),
      saves: sum('saves'),
      reach: total(0),
      accounts_engaged: total(0),
      total_interactions: total(0),
      profile_links_taps: total(0),
    });
  }
}
