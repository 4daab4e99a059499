import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { demand, jsonOf, queryOf } from './bearer-token-simulator.js';
import type { SimulatedAnswer, SimulatedRequest } from './simulator.js';
import { rangeOf } from './strictness.js';

const GRAIN = 256 * 1024;
const plain = z.string().regex(/^[^<>]*$/);

const videoResource = z.strictObject({
  snippet: z.strictObject({
    title: plain.min(1).refine((title) => [...title].length <= 100),
    description: plain.refine((text) => Buffer.byteLength(text) <= 5000),
    tags: z.array(plain).optional(),
    categoryId: z.string().optional(),
  }),
  status: z.strictObject({
    privacyStatus: z.enum(['public', 'unlisted', 'private']),
    selfDeclaredMadeForKids: z.boolean().optional(),
    containsSyntheticMedia: z.boolean().optional(),
  }),
});
export type VideoResource = z.infer<typeof videoResource>;

interface UploadSession {
  ownerId: string;
  resource: VideoResource;
  total: number;
  chunks: Buffer[];
  received: number;
  chunkSize?: number;
  finalAnswer?: SimulatedAnswer;
}

export function googleError(code: number, reason: string, message = reason): SimulatedAnswer {
  return { status: code, body: { error: { code, message, errors: [{ reason, message }] } } };
}

/** Google's resumable upload protocol. */
export class YouTubeUploads {
  /** Set to keep only this many bytes of the next chunk, as after a broken transfer. */
  keepOfNextChunk: number | null = null;
  readonly #sessions = new Map<string, UploadSession>();

  expireSessions() {
    this.#sessions.clear();
  }

  open(request: SimulatedRequest, ownerId: string): SimulatedAnswer {
    queryOf(request, {
      uploadType: z.literal('resumable'),
      part: z.literal('snippet,status'),
      notifySubscribers: z.enum(['true', 'false']).optional(),
    });
    const total = Number(request.headers['x-upload-content-length']);
    demand(total > 0, 'X-Upload-Content-Length is required');
    demand(/^video\//.test(String(request.headers['x-upload-content-type'])), 'not a video');
    const id = randomUUID();
    this.#sessions.set(id, {
      ownerId,
      resource: jsonOf(request, videoResource),
      total,
      chunks: [],
      received: 0,
    });
    return { headers: { location: `${request.url.href}&upload_id=${id}` } };
  }

  receive(
    request: SimulatedRequest,
    ownerId: string,
    finish: (resource: VideoResource, bytes: Buffer) => object,
  ): SimulatedAnswer {
    const session = this.#sessions.get(request.url.searchParams.get('upload_id') ?? '');
    if (!session) return googleError(404, 'notFound');
    demand(session.ownerId === ownerId, "the session is another channel's");
    if (session.finalAnswer) return session.finalAnswer;

    if (request.headers['content-range'] === `bytes */${session.total}`) {
      demand(request.body.length === 0, 'a status request is empty');
    } else this.#append(request, session);

    if (session.received < session.total) {
      return {
        status: 308,
        headers: session.received > 0 ? { range: `bytes=0-${session.received - 1}` } : {},
      };
    }
    session.finalAnswer = {
      status: 201,
      body: finish(session.resource, Buffer.concat(session.chunks.splice(0))),
    };
    return session.finalAnswer;
  }

  #append(request: SimulatedRequest, session: UploadSession) {
    const { body, headers } = request;
    const range = rangeOf(request);
    demand(range?.total === session.total, 'Content-Range names another total');
    demand(range.start === session.received, 'the chunk does not follow the last one');
    demand(range.end - range.start + 1 === body.length, 'the chunk does not fill its range');
    demand(headers['content-length'], 'a chunk states its length');
    if (range.end + 1 < session.total) {
      session.chunkSize ??= body.length;
      demand(body.length % GRAIN === 0 && body.length === session.chunkSize, 'uneven chunk');
    }
    const kept = body.subarray(0, this.keepOfNextChunk ?? body.length);
    this.keepOfNextChunk = null;
    session.chunks.push(kept);
    session.received += kept.length;
  }
}
