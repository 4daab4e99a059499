import { randomUUID } from 'node:crypto';
import { Readable } from 'node:stream';
import { err, ok } from 'neverthrow';
import { z } from 'zod';
import type { OutgoingMedia, Session, Step } from '../adapter-interface/adapter.js';
import { type Fault, fault, type PlatformResult } from '../adapter-interface/fault.js';
import type { PlatformRequest } from '../adapter-toolkit/platform-http.js';
import { callServer, faultOf, idSchema, readAnswer } from './api.js';

const POLL_INTERVAL_MS = 1000;
/** Servers delete media that has stayed unattached for a day. */
const UPLOAD_LIFETIME_MS = 20 * 3600_000;

const uploadSchema = z.object({ id: z.string(), isReady: z.boolean(), uploadedAt: z.number() });
type Upload = z.output<typeof uploadSchema>;

const checkpointSchema = z.object({ uploads: z.array(uploadSchema).default([]) });

export function uploadedIds(step: Step): string[] {
  return checkpointSchema.parse(step.checkpoint).uploads.map(({ id }) => id);
}

/**
 * Uploads the files that the server does not have yet. It answers `not-ready` while the server
 * processes any of them.
 */
export async function prepareMedia(step: Step, session: Session): PlatformResult<void> {
  const saved = checkpointSchema.parse(step.checkpoint).uploads;
  const isStale = saved.some(({ uploadedAt }) => Date.now() - uploadedAt > UPLOAD_LIFETIME_MS);
  const uploads = isStale ? [] : saved;

  for (const [index, media] of step.media.entries()) {
    const before = uploads[index];
    if (before?.isReady) continue;
    const after = before ? await poll(before, session) : await upload(media, session);
    if (after.isErr()) {
      // The server has dropped this upload, so a retry must send the file again.
      if (before && after.error.code.startsWith('MEDIA_'))
        await step.saveCheckpoint({ uploads: uploads.slice(0, index) });
      return err(after.error);
    }
    uploads[index] = after.value;
    await step.saveCheckpoint({ uploads });
  }
  return uploads.every(({ isReady }) => isReady) ? ok() : err(stillProcessing());
}

export function stillProcessing(): Fault {
  const message = 'The Mastodon server is still processing the media.';
  return fault('not-ready', 'MEDIA_PROCESSING', message, new Date(Date.now() + POLL_INTERVAL_MS));
}

async function upload(media: OutgoingMedia, session: Session): PlatformResult<Upload> {
  const request = { method: 'POST', isUpload: true, ...uploadForm(media) } as const;
  const sent = await callServer(session, '/api/v2/media', request);
  if (sent.isErr()) return err(sent.error);

  const { status } = sent.value;
  if (status === 413 || status === 422)
    return err({ ...faultOf(sent.value), code: 'MEDIA_REJECTED' });
  return readAnswer(sent, z.object({ id: idSchema })).map(({ id }) => ({
    id,
    isReady: status === 200,
    uploadedAt: Date.now(),
  }));
}

async function poll(pending: Upload, session: Session): PlatformResult<Upload> {
  const sent = await callServer(session, `/api/v1/media/${pending.id}`);
  return sent.andThen((response) => {
    switch (response.status) {
      case 200:
      case 206:
        return ok({ ...pending, isReady: response.status === 200 });
      case 404:
        return err(fault('unavailable', 'MEDIA_LOST', 'The Mastodon server lost the upload.'));
      case 422:
        return err({ ...faultOf(response), code: 'MEDIA_REJECTED' });
      default:
        return err(faultOf(response));
    }
  });
}

/**
 * Streams the multipart form of an upload, because `FormData` would hold a whole video in memory.
 */
function uploadForm(media: OutgoingMedia): Pick<PlatformRequest, 'headers' | 'body'> {
  const boundary = randomUUID();
  const part = (name: string): string =>
    `--${boundary}\r\nContent-Disposition: form-data; name="${name}"`;
  const extension = media.mimeType.replace(/.*\//, '').replace('quicktime', 'mov');
  const description = media.altText ? `${part('description')}\r\n\r\n${media.altText}\r\n` : '';
  // snac stores an upload under a hash of its name, so files of one name would replace each other.
  const filename = `${randomUUID()}.${extension}`;
  const head = Buffer.from(
    `${description}${part('file')}; filename="${filename}"\r\n` +
      `Content-Type: ${media.mimeType}\r\n\r\n`,
  );
  const tail = Buffer.from(`\r\n--${boundary}--\r\n`);

  async function* chunks(): AsyncIterable<unknown> {
    yield head;
    yield* await media.read();
    yield tail;
  }

  return {
    headers: {
      'content-type': `multipart/form-data; boundary=${boundary}`,
      'content-length': String(head.length + media.byteSize + tail.length),
    },
    body: Readable.from(chunks(), { objectMode: false }),
  };
}
