import { err } from 'neverthrow';
import { z } from 'zod';
import type { Fault, PlatformResult } from '../fault.js';
import { type PlatformHttp, type PlatformRequest, readJson } from '../platform-http.js';
import { type Dialect, faultOfAnswer, UNFAMILIAR_ERROR } from './faults.js';

export type Fields = Record<string, string | undefined>;

const SECRET_FIELDS = ['access_token', 'client_secret', 'code', 'fb_exchange_token'];

/** Some answers give an id as a number. It goes into paths, so it holds nothing but digits and _. */
export const graphId = z
  .union([z.string(), z.int()])
  .transform(String)
  .pipe(z.string().regex(/^\d[\d_]*$/));

export const createdAnswer = z.object({ id: graphId });

/** One of Meta's Graph APIs, called with one token, or with none to obtain one. */
export class GraphApi {
  constructor(
    readonly dialect: Dialect,
    private readonly baseUrl: string,
    private readonly http: PlatformHttp,
    private readonly accessToken?: string,
  ) {}

  get<Answer>(path: string, answer: z.ZodType<Answer>, query: Fields = {}): PlatformResult<Answer> {
    return this.send(path, answer, { query });
  }

  post<Answer>(path: string, answer: z.ZodType<Answer>, form: Fields): PlatformResult<Answer> {
    return this.send(path, answer, { method: 'POST', form });
  }

  /** For a call that makes something public: an error that Crier does not know may hide a post. */
  async publish<Answer>(
    path: string,
    answer: z.ZodType<Answer>,
    form: Fields,
  ): PlatformResult<Answer> {
    const sent = await this.post(path, answer, form);
    return sent.mapErr((problem): Fault =>
      problem.code === UNFAMILIAR_ERROR ? { ...problem, kind: 'suspect' } : problem,
    );
  }

  /** For Meta's upload host, which has an authorization scheme of its own. */
  upload<Answer>(
    url: string,
    answer: z.ZodType<Answer>,
    { headers, body }: Pick<PlatformRequest, 'headers' | 'body'>,
  ): PlatformResult<Answer> {
    return this.#call(answer, {
      url,
      method: 'POST',
      headers: { ...headers, authorization: `OAuth ${this.accessToken ?? ''}` },
      body,
      isUpload: true,
    });
  }

  send<Answer>(
    path: string,
    answer: z.ZodType<Answer>,
    request: Omit<PlatformRequest, 'url'>,
  ): PlatformResult<Answer> {
    return this.#call(answer, { url: this.baseUrl + path, bearer: this.accessToken, ...request });
  }

  async #call<Answer>(answer: z.ZodType<Answer>, request: PlatformRequest): PlatformResult<Answer> {
    const sent = await this.http.send(request);
    if (sent.isErr()) return err(sent.error);
    const problem = faultOfAnswer(sent.value, this.dialect);
    return problem ? err(this.#withoutSecrets(problem, request)) : readJson(sent.value, answer);
  }

  /** An error may quote the token that it refuses. */
  #withoutSecrets(problem: Fault, { query, form }: PlatformRequest): Fault {
    const secrets = SECRET_FIELDS.map((name) => query?.[name] ?? form?.[name]);
    const message = [this.accessToken, ...secrets].reduce<string>(
      (text, secret) => (secret ? text.replaceAll(secret, '[secret]') : text),
      problem.message,
    );
    return { ...problem, message };
  }
}
