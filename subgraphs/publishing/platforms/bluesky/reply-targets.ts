import { err, ok } from 'neverthrow';
import { z } from 'zod';
import type { Session, Step } from '../adapter.js';
import type { PlatformResult } from '../fault.js';
import { checkpointOf, updateCheckpoint } from './checkpoint.js';
import { POST_COLLECTION } from './post-record.js';
import { callPds } from './xrpc.js';

/** A reply names its targets' content hashes, which a post that a person confirmed lacks. */
export async function fetchMissingHashes(step: Step, session: Session): PlatformResult<void> {
  for (const target of [step.root, step.parent]) {
    const { hashesByUri } = checkpointOf(step);
    if (!target || target.details?.cid !== undefined || target.externalId in hashesByUri) continue;
    const found = await callPds(
      session,
      'com.atproto.repo.getRecord',
      z.object({ cid: z.string().max(200) }),
      {
        query: {
          repo: session.account.externalId,
          collection: POST_COLLECTION,
          rkey: target.externalId.replace(/.*\//, ''),
        },
      },
    );
    if (found.isErr()) return err(found.error);
    await updateCheckpoint(step, {
      hashesByUri: { ...hashesByUri, [target.externalId]: found.value.cid },
    });
  }
  return ok();
}
