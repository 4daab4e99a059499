import { err, ok } from 'neverthrow';
import { z } from 'zod';
import type { Account, OutgoingMedia, Step } from '../adapter-interface/adapter.js';
import { fault, type PlatformResult, UNEXPLAINED_401 } from '../adapter-interface/fault.js';
import {
  advanceUploads,
  mediaRejected,
  nextPollAt,
  type UploadSlot,
} from '../adapter-toolkit/saved-uploads.js';
import { encodeUrn, type LinkedInApi } from './api.js';
import { ACCESS_DENIED } from './faults.js';

const partSchema = z.object({ uploadUrl: z.url(), firstByte: z.number(), lastByte: z.number() });
type Part = z.infer<typeof partSchema>;

export const uploadProgress = z.object({
  urn: z.string(),
  stage: z.enum(['sending', 'processing', 'ready']),
  /** An image is one part. */
  unsentParts: z.array(partSchema),
  etags: z.array(z.string()),
  uploadToken: z.string(),
  polls: z.number(),
});
type Progress = z.infer<typeof uploadProgress>;

const imageAnswer = z.object({ value: z.object({ image: z.string(), uploadUrl: z.url() }) });
const videoAnswer = z.object({
  value: z.object({
    video: z.string(),
    uploadToken: z.string().default(''),
    uploadInstructions: z.array(partSchema).min(1),
  }),
});
const statusAnswer = z.object({
  status: z.string(),
  processingFailureReason: z.string().default('no reason given'),
});

export function uploadMedia(step: Step, owner: Account, api: LinkedInApi): PlatformResult<void> {
  return advanceUploads(step, {
    schema: uploadProgress,
    start: (media) => start(media, owner, api),
    proceed: (progress, slot) => proceed(progress, slot, api),
  });
}

async function start(
  { kind, byteSize }: OutgoingMedia,
  { externalId: owner }: Account,
  api: LinkedInApi,
): PlatformResult<Progress> {
  const begun = { stage: 'sending' as const, etags: [], uploadToken: '', polls: 0 };
  if (kind === 'image') {
    const image = await api.read('/rest/images?action=initializeUpload', imageAnswer, {
      method: 'POST',
      json: { initializeUploadRequest: { owner } },
    });
    return image.map(({ value: { image: urn, uploadUrl } }) => ({
      ...begun,
      urn,
      unsentParts: [{ uploadUrl, firstByte: 0, lastByte: byteSize - 1 }],
    }));
  }
  const video = await api.read('/rest/videos?action=initializeUpload', videoAnswer, {
    method: 'POST',
    json: { initializeUploadRequest: { owner, fileSizeBytes: byteSize } },
  });
  return video.map(({ value }) => ({
    ...begun,
    urn: value.video,
    uploadToken: value.uploadToken,
    unsentParts: value.uploadInstructions,
  }));
}

async function proceed(
  progress: Progress,
  slot: UploadSlot<Progress>,
  api: LinkedInApi,
): PlatformResult<Progress> {
  if (progress.stage === 'processing') return poll(progress, slot, api);

  const [part, ...unsentParts] = progress.unsentParts;
  if (part) {
    const sent = await sendPart(part, slot.media, api);
    return sent.map((etag) => ({ ...progress, unsentParts, etags: [...progress.etags, etag] }));
  }
  const processing: Progress = { ...progress, stage: 'processing' };
  if (slot.media.kind === 'image') return ok(processing);

  const { urn: video, uploadToken, etags: uploadedPartIds } = progress;
  const finalized = await api.call('/rest/videos?action=finalizeUpload', {
    method: 'POST',
    json: { finalizeUploadRequest: { video, uploadToken, uploadedPartIds } },
  });
  return finalized.map(() => processing);
}

/** Gives the part's ETag, which only a video's parts have. */
async function sendPart(
  part: Part,
  media: OutgoingMedia,
  api: LinkedInApi,
): PlatformResult<string> {
  const isVideo = media.kind === 'video';
  const end = Math.min(part.lastByte, media.byteSize - 1);
  const sent = await api.sendTo(part.uploadUrl, {
    method: 'PUT',
    // A video's addresses are signed, and take no token.
    ...(isVideo && { bearer: undefined }),
    headers: {
      'content-type': isVideo ? 'application/octet-stream' : media.mimeType,
      'content-length': String(end - part.firstByte + 1),
    },
    body: await media.read({ start: part.firstByte, end }),
    isUpload: true,
  });
  if (!isVideo) return sent.map(() => '');

  return sent
    .mapErr((cause) =>
      cause.kind === 'unauthorized' || cause.code === UNEXPLAINED_401
        ? fault('rejected', 'UPLOAD_LAPSED', "LinkedIn's address for the video is no longer valid.")
        : cause,
    )
    .andThen(({ headers: { etag } }) =>
      etag
        ? ok(etag)
        : err(
            fault('unknown', 'UNREADABLE_ANSWER', 'LinkedIn did not confirm a part of the video.'),
          ),
    );
}

async function poll(
  progress: Progress,
  { media: { kind }, save }: UploadSlot<Progress>,
  api: LinkedInApi,
): PlatformResult<Progress> {
  const ready: Progress = { ...progress, stage: 'ready' };
  const answer = await api.read(`/rest/${kind}s/${encodeUrn(progress.urn)}`, statusAnswer);
  // A token with only w_member_social may upload, but not ask how the upload is doing.
  if (answer.isErr()) return answer.error.code === ACCESS_DENIED ? ok(ready) : err(answer.error);

  const { status, processingFailureReason: reason } = answer.value;
  if (status === 'AVAILABLE') return ok(ready);
  if (status === 'PROCESSING_FAILED') {
    return err(mediaRejected(`LinkedIn could not process the ${kind} (${reason}). Replace it.`));
  }
  await save({ ...progress, polls: progress.polls + 1 });
  const message = `LinkedIn is still processing the ${kind}.`;
  return err(fault('not-ready', 'MEDIA_PROCESSING', message, nextPollAt(progress.polls)));
}
