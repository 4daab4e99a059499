import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import type { OutboundResponse } from '#shared/http';
import type { Account, OutgoingMedia, Session, Step } from '../../adapter-interface/adapter.js';
import { type Fault, fault, type PlatformResult } from '../../adapter-interface/fault.js';
import { readJson } from '../../adapter-toolkit/platform-http.js';
import { type BlobReference, blobSchema, checkpointOf, updateCheckpoint } from '../checkpoint.js';
import type { BlueskySettings } from '../settings.js';
import { callPds, readAnswer, serversOf } from '../xrpc.js';
import { asMediaFault, rawUpload, UPLOAD_METHOD } from './upload-blob.js';

const POLL_INTERVAL_MS = 1500;
const GRANT_SECONDS = 30 * 60;

const jobSchema = z.object({
  jobId: z.string().min(1),
  state: z.string().optional(),
  blob: blobSchema.optional(),
  error: z.string().optional(),
  message: z.string().optional(),
});
type Job = z.output<typeof jobSchema>;

const answerSchema = z.union([
  z.object({ jobStatus: jobSchema }).transform(({ jobStatus }) => jobStatus),
  jobSchema,
]);

/** By default, a self-hosted account's video goes to no server but its own. */
export function usesVideoService(account: Account, settings: BlueskySettings): boolean {
  const choice = settings.CRIER_BLUESKY_VIDEO_UPLOAD;
  if (choice !== 'auto') return choice === 'service';
  return /(^|\.)bsky\.(network|social)$/.test(new URL(serversOf(account).pdsUrl).hostname);
}

/** The service processes a video before the post appears, and then stores it on the PDS. */
export async function uploadThroughService(
  media: OutgoingMedia,
  step: Step,
  session: Session,
  serviceUrl: string,
): PlatformResult<BlobReference> {
  const { videoJobId } = checkpointOf(step);
  const job =
    videoJobId === undefined
      ? await startJob(media, step, session, serviceUrl)
      : await pollJob(videoJobId, session, serviceUrl);
  const outcome = job.andThen(blobOf).mapErr(asMediaFault);

  // A job that has failed is forgotten, so that a retry uploads the video again.
  const hasFailed = outcome.isErr() && outcome.error.kind === 'rejected';
  const jobId = hasFailed ? undefined : job.map(({ jobId: id }) => id).unwrapOr(videoJobId);
  if (jobId !== videoJobId) await updateCheckpoint(step, { videoJobId: jobId });
  return outcome;
}

async function startJob(
  media: OutgoingMedia,
  step: Step,
  session: Session,
  serviceUrl: string,
): PlatformResult<Job> {
  const { account, http } = session;
  const grant = await callPds(
    session,
    'com.atproto.server.getServiceAuth',
    z.object({ token: z.string() }),
    {
      query: {
        aud: `did:web:${encodeURIComponent(new URL(serversOf(account).pdsUrl).host)}`,
        lxm: UPLOAD_METHOD,
        exp: String(Math.floor(http.now().getTime() / 1000) + GRANT_SECONDS),
      },
    },
  );
  if (grant.isErr()) return err(grant.error);

  const sent = await http.send({
    url: `${serviceUrl}/xrpc/app.bsky.video.uploadVideo`,
    query: { did: account.externalId, name: `${step.key}.mp4` },
    bearer: grant.value.token,
    ...(await rawUpload(media)),
  });
  return readJob(sent);
}

async function pollJob(jobId: string, { http }: Session, serviceUrl: string): PlatformResult<Job> {
  const url = `${serviceUrl}/xrpc/app.bsky.video.getJobStatus`;
  return readJob(await http.send({ url, query: { jobId } }));
}

function readJob(sent: Result<OutboundResponse, Fault>): Result<Job, Fault> {
  // The service answers a video that it has seen before with an error, which still names the job.
  const known = sent.andThen((response) => readJson(response, answerSchema));
  if (known.isOk() && known.value.error === 'already_exists') return known;

  // A 401 here means an unverified email or a used-up quota. The channel's session is still valid.
  return readAnswer(sent, answerSchema).mapErr((cause) =>
    cause.kind === 'unauthorized' ? fault('rejected', 'MEDIA_REJECTED', cause.message) : cause,
  );
}

function blobOf({ blob, state, error, message }: Job): Result<BlobReference, Fault> {
  if (blob) return ok(blob);
  if (state === 'JOB_STATE_FAILED') {
    const reason = message ?? error ?? 'no reason given';
    return err(fault('rejected', 'MEDIA_REJECTED', `Bluesky refused the video: ${reason}`));
  }
  const retryAt = new Date(Date.now() + POLL_INTERVAL_MS);
  return err(fault('not-ready', 'MEDIA_PROCESSING', 'Bluesky is processing the video.', retryAt));
}
