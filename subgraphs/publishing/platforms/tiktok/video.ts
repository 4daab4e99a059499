import { err, ok } from 'neverthrow';
import { z } from 'zod';
import type { OutgoingMedia, PublishedPost, Step } from '../adapter.js';
import { fault, type PlatformResult } from '../fault.js';
import { faultOfStatus, type PlatformHttp } from '../platform-http.js';
import type { TikTokApi } from './api.js';
import { save, type Upload, uploadOf } from './checkpoint.js';
import { planChunks, rangeOf } from './chunks.js';
import { settingsFor } from './creator.js';
import { awaitProcessing } from './status.js';

/** 403 is an address that has expired, and 416 an offset that TikTok is not at. */
const UPLOAD_LOST_STATUSES = [403, 416];
const UPLOAD_LOST = fault(
  'unavailable',
  'UPLOAD_RESTARTED',
  'TikTok would not continue the upload, so it starts again.',
);

const startAnswer = z.object({ publish_id: z.string().min(1), upload_url: z.url() });

/** Sends all but the last chunk, which would make the video public. */
export async function prepareVideo(
  step: Step,
  video: OutgoingMedia,
  api: TikTokApi,
  http: PlatformHttp,
): PlatformResult<void> {
  const saved = uploadOf(step);
  const started = saved ? ok(saved) : await startUpload(step, video, api);
  if (started.isErr()) return err(started.error);

  let upload = started.value;
  while (upload.chunksSent < planChunks(video.byteSize).count - 1) {
    const sent = await sendNextChunk(upload, video, http);
    if (sent.isErr()) {
      if (sent.error === UPLOAD_LOST || sent.error.kind === 'rejected') {
        await save(step, { stage: 'new' });
      }
      return sent;
    }
    upload = { ...upload, chunksSent: upload.chunksSent + 1 };
    await save(step, upload);
  }
  if (upload.stage === 'uploading') await save(step, { ...upload, stage: 'finishing' });
  return ok();
}

export async function publishVideo(
  step: Step,
  video: OutgoingMedia,
  http: PlatformHttp,
): PlatformResult<PublishedPost> {
  const upload = uploadOf(step);
  if (!upload) return err(UPLOAD_LOST);

  const sent = await sendNextChunk(upload, video, http);
  if (sent.isOk()) return awaitProcessing(step, upload);

  const problem = sent.error;
  const isDead = problem === UPLOAD_LOST || problem.kind === 'rejected';
  // TikTok also refuses a last chunk that it already has. Only the status can tell.
  if (upload.stage === 'in-doubt') return isDead ? awaitProcessing(step, upload) : err(problem);
  if (problem.kind !== 'unknown') {
    await save(step, isDead ? { stage: 'new' } : { ...upload, stage: 'uploading' });
  }
  return err(problem);
}

async function startUpload(
  step: Step,
  video: OutgoingMedia,
  api: TikTokApi,
): PlatformResult<Upload> {
  const checked = await settingsFor(step, api);
  if (checked.isErr()) return err(checked.error);

  const { username, settings } = checked.value;
  const { totalBytes, chunkBytes, count } = planChunks(video.byteSize);
  const started = await api('/post/publish/video/init/', startAnswer, {
    json: {
      post_info: { title: step.text, ...settings },
      source_info: {
        source: 'FILE_UPLOAD',
        video_size: totalBytes,
        chunk_size: chunkBytes,
        total_chunk_count: count,
      },
    },
  });
  if (started.isErr()) return err(started.error);

  const { publish_id: publishId, upload_url: uploadUrl } = started.value;
  const upload: Upload = { stage: 'uploading', username, publishId, uploadUrl, chunksSent: 0 };
  await save(step, upload);
  return ok(upload);
}

/** The address is its own credential, so the token stays out of it. */
async function sendNextChunk(
  { uploadUrl, chunksSent }: Upload,
  video: OutgoingMedia,
  http: PlatformHttp,
): PlatformResult<void> {
  const plan = planChunks(video.byteSize);
  const { start, end } = rangeOf(plan, chunksSent);
  const sent = await http.send({
    url: uploadUrl,
    method: 'PUT',
    headers: {
      'content-type': video.mimeType,
      'content-length': String(end - start + 1),
      'content-range': `bytes ${start}-${end}/${video.byteSize}`,
    },
    body: await video.read({ start, end }),
    isUpload: chunksSent < plan.count - 1,
  });
  return sent.andThen((response) => {
    const { status } = response;
    if (status === 201 || status === 206) return ok();
    return err(
      UPLOAD_LOST_STATUSES.includes(status)
        ? UPLOAD_LOST
        : faultOfStatus(response, `TikTok answered a part of the video with HTTP ${status}.`),
    );
  });
}
