import { err, ok } from 'neverthrow';
import { z } from 'zod';
import type { OutgoingMedia, Session, Step } from '../adapter.js';
import { type Fault, fault, type PlatformResult } from '../fault.js';
import { callServer, faultOf, idSchema, readAnswer } from './api.js';
import { uploadForm } from './upload-form.js';

const POLL_INTERVAL_MS = 1000;
/** Servers delete media that has stayed unattached for a day. */
const UPLOAD_LIFETIME_MS = 20 * 3600_000;

const uploadSchema = z.object({ id: z.string(), isReady: z.boolean(), uploadedAt: z.number() });
type Upload = z.output<typeof uploadSchema>;

const checkpointSchema = z.object({ uploads: z.array(uploadSchema).default([]) });

export function uploadedIds(step: Step): string[] {
  return checkpointSchema.parse(step.checkpoint).uploads.map(({ id }) => id);
}

/** Uploads what is not there yet, and is `not-ready` while the server processes any of it. */
export async function prepareMedia(step: Step, session: Session): PlatformResult<void> {
  const saved = checkpointSchema.parse(step.checkpoint).uploads;
  const isStale = saved.some(({ uploadedAt }) => Date.now() - uploadedAt > UPLOAD_LIFETIME_MS);
  const uploads = isStale ? [] : saved;

  for (const [index, media] of step.media.entries()) {
    const before = uploads[index];
    if (before?.isReady) continue;
    const after = before ? await poll(before, session) : await upload(media, session);
    if (after.isErr()) {
      // The server has given this upload up, so a retry must send it again.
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
