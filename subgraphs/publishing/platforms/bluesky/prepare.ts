import { randomInt } from 'node:crypto';
import { TID } from '@atproto/common-web';
import { err, ok } from 'neverthrow';
import { z } from 'zod';
import type { Session, Step } from '../adapter.js';
import type { PlatformResult } from '../fault.js';
import { checkpointOf, updateCheckpoint } from './checkpoint.js';
import { findSpans } from './facets.js';
import type { BlueskySettings } from './settings.js';
import { fetchMissingHashes } from './reply-targets.js';
import { uploadBlob } from './upload-blob.js';
import { uploadThroughService, usesVideoService } from './video-service.js';
import { callPds } from './xrpc.js';

export async function prepare(
  step: Step,
  session: Session,
  settings: BlueskySettings,
): PlatformResult<void> {
  if (checkpointOf(step).recordKey === undefined)
    await updateCheckpoint(step, { recordKey: newRecordKey() });

  const resolved = await resolveMentions(step, session);
  if (resolved.isErr()) return resolved;
  const hashed = await fetchMissingHashes(step, session);
  if (hashed.isErr()) return hashed;

  for (const media of step.media.slice(checkpointOf(step).blobs.length)) {
    const blob =
      media.kind === 'video' && usesVideoService(session.account, settings)
        ? await uploadThroughService(media, step, session, settings.CRIER_BLUESKY_VIDEO_URL)
        : await uploadBlob(media, session);
    if (blob.isErr()) return err(blob.error);
    await updateCheckpoint(step, { blobs: [...checkpointOf(step).blobs, blob.value] });
  }
  return ok();
}

/** The microseconds and the clock id are random, so that two workers do not pick the same key. */
function newRecordKey(): string {
  return TID.fromTime(Date.now() * 1000 + randomInt(1000), randomInt(1024)).toString();
}

async function resolveMentions(step: Step, session: Session): PlatformResult<void> {
  for (const { kind, value: handle } of findSpans(step.text)) {
    const { didsByHandle } = checkpointOf(step);
    if (kind !== 'mention' || handle in didsByHandle) continue;
    const found = await callPds(
      session,
      'com.atproto.identity.resolveHandle',
      z.object({ did: z.string() }),
      { query: { handle } },
    );
    if (found.isErr() && found.error.kind !== 'rejected') return err(found.error);
    const did = found.isOk() ? found.value.did : null;
    await updateCheckpoint(step, { didsByHandle: { ...didsByHandle, [handle]: did } });
  }
  return ok();
}
